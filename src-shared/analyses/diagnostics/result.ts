import type { IsoDate } from '../../dates';
import type { DistributionSpec, Params } from '../../distributions/distribution';
import type { CurrencyWarning } from '../../document/warnings/warning';
import type { Outcome } from '../../errors';
import type { MeanExcess } from '../../extremes/mean-residual-life';
import type { BestFit, BootstrapPValues, GoodnessOfFit, TestResult } from '../../inference/fit-result';
import type { Bin } from '../../math/statistics';
import type { Adjustment, Side } from '../../rates/series';
import type { EvtLaw } from '../../factors/methods/evt-model';
import type { Estimate, MethodInfo, ReturnCounts, StressFactor, WorstLoss } from '../../factors/result';

/** Some of a sample's order statistics, with their plotting positions (i - ½) / n. */
export interface Ranked {
  values: number[];
  positions: number[];
}

export interface FamilyCurves {
  family: string;
  /** On the panel's `grid`. */
  density: number[];
  cdf: number[];
  /** At the ranked values. */
  probabilities: number[];
  /** At the plotting positions. */
  quantiles: number[];
}

/** What the factor would be if the daily returns were drawn from this family. */
export interface FamilyFactor {
  family: string;
  /** By convolution, so that families differ by no simulation noise. */
  estimate: Estimate;
  /** The daily return that the worst day of a path falls below as rarely as the path falls below the factor. */
  worstDay: number | null;
}

export interface WorstDay {
  date: IsoDate;
  value: number;
  /** How many returns as bad or worse the family in use expects in the window. */
  expected: number | null;
  /** What the data checks found on this date. */
  findings: string[];
}

export interface FitPanel {
  best: BestFit;
  /** The one that the tests vote for, unless the study chose another. */
  family: string;
  factors: FamilyFactor[];
  /** The worst first. */
  worstDays: WorstDay[];
  /** By family, on request. */
  bootstrap: ({ family: string } & Outcome<BootstrapPValues>)[];
  /** Of the central 99% of the returns, and of them all. */
  histograms: { body: Bin[]; whole: Bin[] };
  grid: number[];
  ranked: Ranked;
  curves: FamilyCurves[];
}

export interface TailFit {
  law: EvtLaw;
  /** How many block maxima or excesses the law was fitted to. */
  fitted: number;
  /** From the likelihood's curvature, which takes the values as independent. */
  standardErrors: Record<keyof Params, number | null>;
  tests: GoodnessOfFit;
}

/** The fit at one block size or threshold quantile. */
export interface SweepPoint extends Pick<Estimate, 'factor' | 'status' | 'reason'> {
  at: number;
  fit: TailFit | null;
}

export interface ReturnLevel {
  /** In blocks for the GEV, in losses for the GPD. */
  period: number;
  level: number;
}

export interface TailModel {
  /** The block size or the threshold quantile in use. */
  at: number;
  fit: Outcome<TailFit>;
  /** `target` is the point of the fitted curve from which the factor is read. */
  returnLevels: { fitted: ReturnLevel[]; observed: ReturnLevel[]; target: ReturnLevel | null };
  sweep: SweepPoint[];
}

export interface TailsPanel {
  losses: number;
  gev: TailModel;
  pot: TailModel;
  meanResidualLife: MeanExcess[];
}

export interface Autocorrelation {
  count: number;
  /** From lag 1. */
  correlations: number[];
  ljungBox: TestResult;
}

export interface RollingVolatility {
  /** Annualised, like all here. */
  overall: number;
  /** How often shuffled returns give volatilities that differ as much from one window to the next. */
  p: number;
  /** Thinned for drawing; the lowest, the highest and the last are among them. */
  points: { date: IsoDate; volatility: number }[];
}

export interface Split {
  /** The last date of the fitted part, for a split by date. */
  date: IsoDate | null;
  fitted: number;
  tested: number;
  /** The one that the fitted part votes for, unless the study chose another. */
  family: string;
  /** Each family, fitted to one part and tested on the other. */
  families: { family: string; params: Params; tests: GoodnessOfFit }[];
  /** The tested part, and that family's quantiles at its plotting positions. */
  ranked: Ranked;
  quantiles: number[];
}

export interface Convergence {
  exact: number | null;
  steps: { paths: number; factor: number; low: number | null; high: number | null }[];
}

export interface AssumptionsPanel {
  autocorrelation: Record<'returns' | 'squaredReturns' | 'losses', Outcome<Autocorrelation>>;
  /** How many stretches of the horizon fit into the window end to end. */
  separatePeriods: number;
  volatility: Outcome<RollingVolatility>;
  randomSplit: Outcome<Split>;
  dateSplit: Outcome<Split>;
  convergence: Outcome<Convergence>;
}

/** One study of the currency, among others that differ in one respect. */
export interface Variant {
  label: string;
  first: IsoDate;
  last: IsoDate;
  returns: number;
  /** Annualised. */
  volatility: number;
  law: DistributionSpec | null;
  factors: StressFactor[];
  warnings: CurrencyWarning[];
}

export interface ComparisonsPanel {
  methods: Pick<MethodInfo, 'id' | 'label'>[];
  /** The method whose factors are drawn and judged: the first that the study adopts. */
  leading: string;
  monteCarlo: Variant;
  sides: [Variant, Variant];
  /** Two windows, or two datasets. */
  samples: Outcome<[Variant, Variant]>;
}

/** A panel that was not asked for is absent. */
export interface DiagnosticsResult {
  base: string;
  currency: string;
  side: Side;
  horizon: number;
  confidence: number;
  rating: string | null;
  first: IsoDate;
  last: IsoDate;
  counts: ReturnCounts;
  /** Of the methods that the panels examine, as a study with these options gives them. */
  factors: StressFactor[];
  /** Null where the window holds no loss over the horizon. */
  worst: WorstLoss | null;
  warnings: CurrencyWarning[];
  /** The message of the warning of a spike or a break, for the readers of the JSON that look here. */
  suspectQuotes: string | null;
  /** Of every dataset that was read. */
  adjustments: Adjustment[];
  fit?: FitPanel;
  tails?: TailsPanel;
  assumptions?: AssumptionsPanel;
  comparisons?: ComparisonsPanel;
}
