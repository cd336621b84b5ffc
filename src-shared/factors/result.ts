import type { IsoDate } from '../dates';
import type { CurrencyWarning } from '../document/warnings/warning';
import type { BestFit, BootstrapPValues } from '../inference/fit-result';
import type { Finding } from '../rates/findings';
import type { Adjustment, Side } from '../rates/series';
import type { PoolSummary } from '../peers/summary';

/** `rejected` has a number, but its model failed a test at 5%. `unavailable` has none. */
export type FactorStatus = 'ok' | 'rejected' | 'unavailable';

/** What a `credibility` factor is made of. Either side is null where it has no factor. */
export interface Blend {
  own: number | null;
  peers: number | null;
  /** Of the peers: 1 with no factor of its own, and 0 with none of theirs. */
  weight: number;
}

/** One method's factor for one horizon and confidence. */
export interface Estimate {
  horizon: number;
  confidence: number;
  factor: number | null;
  /** The 95% interval: simulation noise, or a block bootstrap for `gev` and `pot`. */
  low: number | null;
  high: number | null;
  status: FactorStatus;
  /** Why it is rejected or unavailable. */
  reason: string | null;
  /** Anything else that a reader must know, such as a factor above 1 that is reported as 1. */
  note?: string;
  /** Why nothing may be sized on this factor. */
  implausible?: string;
  blend?: Blend;
  /** How many paths were simulated. */
  paths?: number;
  /** The 95% interval that the error of the fitted parameters gives, apart from simulation noise. */
  parameterLow?: number;
  parameterHigh?: number;
}

export interface StressFactor extends Estimate {
  currency: string;
  method: string;
}

export interface RatedFactor extends StressFactor {
  rating: string;
}

/** What a list of methods shows of each. */
export interface MethodInfo {
  id: string;
  /** Short enough to head a column. */
  label: string;
  /** A paragraph for the report: what it does, what it assumes and where it is weak. */
  note: string;
}

export interface ReturnCounts {
  quotes: number;
  returns: number;
  zeros: number;
  gaps: number;
}

export interface WorstLoss {
  horizon: number;
  /** Above 1 where every stretch of this length was a gain. */
  factor: number;
  ended: IsoDate;
  /** How many overlapping losses it is the worst of. */
  losses: number;
}

/** What a factor is explained by. */
export interface DailyMoves {
  mean: number;
  sd: number;
  /** The worst daily return, and its date. */
  worst: number;
  worstDate: IsoDate;
  /** By horizon: the factor if days were normal, with this mean and standard deviation. */
  normalFactors: number[];
}

export interface CurrencyResult {
  currency: string;
  /** The first and last quote in the window, and the last rate. Null for an empty window. */
  first: IsoDate | null;
  last: IsoDate | null;
  spot: number | null;
  counts: ReturnCounts;
  /** Why no method can use its own quotes. */
  unavailable: string | null;
  daily: DailyMoves | null;
  /** Every family's fit to the daily returns. */
  fit: BestFit | null;
  /** The family in use: the one that the tests vote for, unless another was chosen by hand. */
  family: string | null;
  /** For that family, on request. */
  bootstrapP: BootstrapPValues | null;
  /** Ljung-Box on the squared returns. */
  clusteringP: number | null;
  worst: WorstLoss[];
  findings: Finding[];
  /** Each method's fitted model, by method id. */
  models: Record<string, unknown>;
}

/** The group of peers in whichever of a currency's fitted models has one. */
export function poolIn(models: CurrencyResult['models']): PoolSummary | undefined {
  return Object.values(models)
    .map((model) => (model as { pool?: PoolSummary | null } | undefined)?.pool ?? undefined)
    .find(Boolean);
}

/** What the challenger gives for one cell of the adopted table. */
export interface Challenge {
  currency: string;
  horizon: number;
  adoptedFactor: number;
  challengerFactor: number;
  /** The challenger of the day, in the user's words. */
  label: string;
}

export interface StressResult {
  base: string;
  side: Side;
  confidence: number;
  /** The rating that has this confidence, if the scale has one. */
  rating: string | null;
  horizons: number[];
  /** The methods that were run, in the order in which they are shown. */
  methods: Pick<MethodInfo, 'id' | 'label'>[];
  /** Every method's factors at the run's confidence, by currency, horizon and method. */
  factors: StressFactor[];
  /** One factor for each currency and horizon: the table that gets signed. */
  adopted: StressFactor[];
  /** The adopted factors at every rating of the scale, from the same paths. */
  ratings: RatedFactor[];
  warnings: CurrencyWarning[];
  currencies: CurrencyResult[];
  adjustments: Adjustment[];
  challenge: Challenge | null;
  /** The end of the window, or else the data's last date. The first release kept none. */
  cutOff?: IsoDate;
  /** Currencies still being worked on. Empty in a finished run. */
  pending: string[];
}
