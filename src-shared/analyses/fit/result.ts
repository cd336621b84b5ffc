import type { IsoDate } from '../../dates';
import type { Warning } from '../../document/warnings/warning';
import type { BestFit, BootstrapPValues } from '../../inference/fit-result';
import type { ReturnCounts } from '../../factors/result';

export interface Fitted {
  /** The pair, or the sample's name. */
  name: string;
  /** Null for a sample. */
  returns: (ReturnCounts & { first: IsoDate; last: IsoDate }) | null;
  warnings: Warning[];
}

export interface FitResult extends BestFit, Fitted {
  /** For the chosen family, on request. */
  bootstrapP: BootstrapPValues | null;
}
