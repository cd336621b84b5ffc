import type { Warning } from '../../document/warnings/warning';
import type { Move, Period } from '../../grid/monitor';
import type { Run } from '../run';
import type { MonitorOptions } from './options';

export interface MonitorResult extends Period {
  moves: Move[];
  warnings: Warning[];
}

/** All that the monitor's blocks are made from. */
export type Monitoring = Pick<Run<MonitorOptions, MonitorResult>, 'options' | 'result'>;
