import type { Day, IsoDate } from '../../dates';
import type { Warning } from '../../document/warnings/warning';
import type { Adjustment, Side } from '../../rates/series';
import type { FactorStatus, MethodInfo } from '../../factors/result';
import type { Coverage } from '../../inference/coverage';

/** Breaches whose windows start less than one horizon apart. */
export interface Episode {
  /** The start dates of its first and last breached window. */
  first: IsoDate;
  last: IsoDate;
  breaches: number;
  /** The lowest realised factor, the start of its window, and the stress factor that it broke. */
  worst: number;
  worstStart: IsoDate;
  factor: number;
}

/** The factor from one calibration, and how it fared until the next. */
export interface Calibration {
  split: IsoDate;
  factor: number | null;
  status: FactorStatus;
  reason: string | null;
  windows: number;
  breaches: number;
}

/** Tests on windows that do not overlap. The last four fields are p-values. */
/** One method's record for one currency and horizon, over all calibrations. */
export interface BacktestRow {
  currency: string;
  horizon: number;
  method: string;
  /** In a walk-forward, the mean over calibrations. */
  factor: number | null;
  /** `rejected` if any calibration's model was. */
  status: FactorStatus;
  /** Why there is no factor, why there is no window, or why the model is rejected. */
  reason: string | null;
  windows: number;
  breaches: number;
  episodes: number;
  /** The lowest realised factor. */
  worst: number | null;
  timesNominal: number | null;
  pinball: number | null;
  calibrations: Calibration[];
  episodeList: Episode[];
  coverage: Coverage[];
}

export interface PooledRow {
  method: string;
  windows: number;
  breaches: number;
  episodes: number;
  timesNominal: number | null;
  pinball: number | null;
  meanFactor: number | null;
  /** Windows for which this method had no factor. */
  untested: number;
}

/** The windows that started in one calendar year, over all currencies and horizons. */
export interface YearRow {
  method: string;
  year: number;
  windows: number;
  breaches: number;
}

export interface TestedMethod extends Pick<MethodInfo, 'id' | 'label'> {
  /** The methods whose lowest factor it takes. Absent for a method of its own. */
  lowestOf?: string[];
}

export interface PooledCoverage extends Coverage {
  method: string;
  horizon: number;
}

/** Realised factors by the start of their window, thinned so that every low and high stays. */
export interface RealisedPath {
  horizon: number;
  days: Day[];
  /** Null marks a gap in the quotes. */
  factors: (number | null)[];
}

export interface BacktestResult {
  base: string;
  side: Side;
  confidence: number;
  rating: string | null;
  horizons: number[];
  /** The first and last date of any window. Null while there is none. */
  tested: { first: IsoDate; last: IsoDate } | null;
  methods: TestedMethod[];
  results: BacktestRow[];
  pooled: PooledRow[];
  pooledCoverage: PooledCoverage[];
  years: YearRow[];
  currencies: { currency: string; realised: RealisedPath[] }[];
  warnings: Warning[];
  adjustments: Adjustment[];
  /** Currencies still being worked on. Empty in a finished run. */
  pending: string[];
}
