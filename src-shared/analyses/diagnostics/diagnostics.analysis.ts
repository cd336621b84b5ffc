import { counted, listed } from '../../document/format';
import { pairName } from '../../rates/series';
import type { Analysis } from '../analysis';
import { diagnosticsOptions, PANELS, type DiagnosticsOptions } from './options';
import { presentDiagnostics } from './present/sections';
import type { DiagnosticsResult } from './result';
import { runDiagnostics } from './run';

export const diagnosticsAnalysis: Analysis<DiagnosticsOptions, DiagnosticsResult> = {
  kind: 'diagnostics',
  label: 'Workbench',
  options: diagnosticsOptions,
  run: runDiagnostics,
  present: presentDiagnostics,
  describe(result: DiagnosticsResult): string {
    const panels = listed(PANELS.filter((panel) => result[panel]));
    return `${pairName(result)}, ${result.side}, ${counted(result.horizon, 'month')}, to ${result.last}: ${panels}`;
  },
};
