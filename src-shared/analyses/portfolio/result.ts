import type { CopulaFit } from '../../copulas/fit';
import type { IsoDate } from '../../dates';
import type { DistributionSpec } from '../../distributions/distribution';
import type { Warning } from '../../document/warnings/warning';
import type { Coverage } from '../../inference/coverage';
import type { FactorStatus } from '../../factors/result';
import type { Horizon } from './horizons';
import type { PortfolioMethod } from './methods';

/** The net position in one currency other than the base. */
export interface Holding {
  currency: string;
  /** In the base; negative when short. */
  value: number;
  /** The last quote in the window, and its date. */
  spot: number;
  spotDate: IsoDate;
  quotes: number;
}

export interface Exposure {
  /** `mixed` has long and short positions. */
  direction: 'long' | 'short' | 'mixed';
  net: number;
  /** The sum of the net positions' sizes, that in the base included. */
  gross: number;
  /** Held in the base itself, and so at no risk. */
  inBase: number;
}

export interface CurrencyRisk {
  currency: string;
  /** Of this position alone. */
  var: number | null;
  es: number | null;
  /** Its part of the portfolio's ES. The parts add up to it. */
  contribution: number | null;
}

/** One method at one horizon. Amounts are losses, in the base. */
export interface RiskRow extends Horizon {
  method: PortfolioMethod;
  var: number | null;
  es: number | null;
  /** The 95% interval that simulation noise gives the VaR. */
  low: number | null;
  high: number | null;
  /** The joint stress factor. */
  factor: number | null;
  standAloneVar: number | null;
  standAloneEs: number | null;
  standAloneFactor: number | null;
  /** The share of the stand-alone VaR that holding the positions together saves. */
  diversification: number | null;
  status: FactorStatus;
  reason: string | null;
  note: string | null;
  /** Losses observed, or paths simulated. */
  sample: number;
  /** The parameters of a fit to the portfolio's losses. */
  model: Record<string, number> | null;
  currencies: CurrencyRisk[];
}

/** The VaR of the past overlapping losses, which is found whether or not Historical is among the methods. */
export type PastVar = Horizon & { var: number | null };

/** A histogram of equal bins. */
export interface LossDistribution extends Horizon {
  source: PortfolioMethod;
  start: number;
  width: number;
  counts: number[];
  sample: number;
}

export interface Margin {
  currency: string;
  /** Null where the copulas hold the currency fixed; `reason` then says why. */
  law: DistributionSpec | null;
  /** Or why the law is rejected. */
  reason: string | null;
}

/** The share of days that count as extreme in `jointFalls` and `jointRises`. */
export const OBSERVED_TAIL = 0.05;

/** Matrices follow the order of the holdings. */
export interface Dependence extends CopulaFit {
  tailDependence: number[][] | null;
  jointFalls: (number | null)[][];
  jointRises: (number | null)[][];
}

export interface MethodBacktest {
  method: PortfolioMethod;
  /** Days between calibrations. */
  step: number;
  /** The one-day VaR from each calibration; null where the method had none. */
  forecasts: (number | null)[];
  coverage: Coverage | null;
}

export interface VarBacktest {
  confidence: number;
  /** Daily losses in each calibration. Testing starts after the first so many. */
  window: number;
  methods: MethodBacktest[];
}

export interface Scenario {
  name: string;
  start: IsoDate | null;
  end: IsoDate | null;
  /** The change in each holding's value against the base, as a share. */
  moves: (number | null)[];
  loss: number | null;
  /** For an episode: the greatest loss on the way, and its date. */
  deepest: { loss: number; date: IsoDate } | null;
  /** Why there is no loss, or what the scenario leaves aside. */
  note: string | null;
}

export interface PortfolioResult {
  base: string;
  confidence: number;
  /** The first and last common date, and the number of daily losses between them. */
  first: IsoDate;
  last: IsoDate;
  observations: number;
  exposure: Exposure;
  holdings: Holding[];
  risk: RiskRow[];
  /** Absent from the first release's runs. */
  pastVar?: PastVar[];
  distributions: LossDistribution[];
  margins: Margin[];
  dependence: Dependence;
  /** Null where the history is too short. */
  backtest: VarBacktest | null;
  scenarios: { shocks: Scenario[]; episodes: Scenario[]; worst: (Horizon & { windows: Scenario[] })[] };
  daily: { dates: IsoDate[]; losses: number[] };
  warnings: Warning[];
}
