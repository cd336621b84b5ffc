import type { DistributionSpec, Params } from '../distributions/distribution';
import type { Warning } from '../document/warnings/warning';
import type { Outcome } from '../errors';
import type { CalendarBlock } from '../extremes/calendar-blocks';
import type { Interval, ReturnLevel } from '../extremes/return-level-intervals';
import type { TestResult } from '../inference/fit-result';
import type { Ranking, TypedComponent } from './choices';
import type { GevTrend } from '../extremes/gev-trend';
import type { TimeCovered } from '../extremes/time-covered';
import type { IsoDate } from '../dates';

/*
 * Key figures, quantiles, the cut, return levels and curves are in the sample's units. VaR, ES and
 * fitted parameters are in losses: the values themselves, or their negatives where low values are losses.
 */

export type Losses = 'high' | 'low';
export type Curve = [x: number, y: number][];

export interface KeyFigures {
  n: number;
  minimum: number;
  maximum: number;
  range: number;
  mean: number;
  /** Null for a single value. */
  variance: number | null;
  lowerSemivariance: number | null;
  upperSemivariance: number | null;
  /** Null for a constant sample. */
  skewness: number | null;
  kurtosis: number | null;
  excess: number | null;
  /** Shapiro and Wilk's test of normality. Absent from older runs, and p is null above 5,000 values. */
  shapiroW?: number | null;
  shapiroP?: number | null;
}

/** The estimates that each rest on one law. */
export type SingleMethod = 'empirical' | 'tail-fit' | 'gpd';
export type TailMethod = SingleMethod | 'recommended';

/** A null comes with its `reason`. */
export interface RiskFigures {
  var: number | null;
  es: number | null;
  reason: string | null;
}

/** The ends of 95% intervals: null where the sample sets none. */
export type RiskIntervals = Record<'varLow' | 'varHigh' | 'esLow' | 'esHigh', number | null>;

/** Only `recommended` has intervals. It is listed last, and older runs lack it. */
export interface TailEstimate extends RiskFigures, Partial<RiskIntervals> {
  method: TailMethod;
  status: 'ok' | 'rejected' | 'unavailable';
  quantile: number | null;
  /** Measured from the mean. */
  meanVar: number | null;
  meanEs: number | null;
  model: Record<string, number | string | Params> | null;
}

/** Older runs have no verdict of the far end. */
export interface TailFit extends DistributionSpec, RiskFigures, Partial<FarEndVerdict> {
  logLik: number;
  aic: number;
  aicc: number;
  ks: TestResult;
  ad: TestResult;
  chiSquare: number;
  /** From 1, by each criterion. `overall` is the mean of the others. */
  ranks: Record<Ranking, number>;
}

export interface TailFits {
  /** Best first, and those that the far end contradicts last. */
  ranked: TailFit[];
  failed: { family: string; reason: string }[];
  farEnd?: FarEnd;
}

export interface ParetoFit {
  k: number;
  threshold: number;
  scale: number;
  shape: number;
  au2: number;
  /** By parametric bootstrap. */
  p: { au2: number; ad: number; cvm: number };
  /** Null for a threshold that was typed. `curve` is AU² against k. */
  search: { candidates: number; fitted: number; curve: Curve } | null;
}

export interface Histogram {
  start: number;
  width: number;
  /** Of the whole sample, also in a histogram of the tail. */
  densities: number[];
  /** Far values that are left out, so that the rest can be seen. */
  outside: number;
}

export interface TailCurves {
  histogram: Histogram | null;
  tailHistogram: Histogram | null;
  tailDensity: Curve;
  cdf: Curve;
  /** The chance of a worse value. */
  exceedance: Record<SingleMethod, Curve>;
}

/** What every sample gets, a plan's outputs included. */
export interface TailSummary {
  figures: KeyFigures;
  /** Of the values beyond the cut. */
  tailFigures: KeyFigures | null;
  bimodality: Outcome<{ dip: TestResult; ashmanD: number | null }>;
  cut: { value: number; origin: 'antimode' | 'quantile' | 'typed'; count: number };
  tailFits: Outcome<TailFits>;
  pareto: Outcome<ParetoFit>;
  /** Where the GPD's tail is too short for the confidence: one that is long enough, in the sample's units. */
  servingThreshold?: { value: number; k: number; fitsWell: boolean; used: boolean };
  estimates: TailEstimate[];
  warnings: Warning[];
  curves: TailCurves;
}

export interface ReturnLevelRow {
  period: number;
  level: Outcome<ReturnLevel>;
}

export interface ExtremeFit {
  count: number;
  params: Params;
  logLik: number;
  /** Null where the curvature of the likelihood gives none. */
  standardErrors: Record<string, number | null>;
  lMoments: Outcome<Params>;
  /** Anderson-Darling, for a fully specified law. */
  ad: TestResult;
  levels: ReturnLevelRow[];
  /** Levels against return period. */
  observed: Curve;
  fitted: Curve;
}

/** A GEV whose location is linear in time, in the sample's units. Time counts as return periods do. */
export interface Trend extends Omit<GevTrend, 'params'> {
  /** Of the losses, with the location at the first block. */
  params: Params;
  maxima: Curve;
  /** The location at the first and the last block. */
  line: Curve;
  /** For each return period, as things stood in the first and the last block. */
  levels: { period: number; levels: Outcome<[number, number]> }[];
}

export interface Extremes {
  /** The time that a dated sample covers, and that of its gaps. Older runs lack this and the trend. */
  coverage?: TimeCovered;
  trend?: Outcome<Trend>;
  block: CalendarBlock | number;
  /** What a return period counts. */
  unit: 'years' | 'blocks';
  notes: string[];
  gev: Outcome<ExtremeFit>;
  peaks: Outcome<
    ExtremeFit & { threshold: number; exceedances: number; rate: number; extremalIndex: number }
  >;
}

export interface JohnsonFit extends DistributionSpec, RiskFigures {
  logLik: number;
  ad: TestResult;
  endPoints: [number, number];
  /** Fitted against empirical probability. */
  plot: Curve;
}

export interface MixtureFigures extends RiskFigures {
  /** In the sample's units, with each one's own VaR and ES. */
  components: (RiskFigures & TypedComponent)[];
  /** Null where there is none. */
  endPoints: Interval;
  ks: TestResult;
  density: Curve;
}

export interface Measures {
  entropicVar: Outcome<{ sample: number; normal: number }>;
  /** For each method: the ES at each level, their combination, and the worst loss that the model allows. */
  byMethod: {
    method: TailMethod;
    shortfalls: RiskFigures[];
    combined: number | null;
    endPoint: Outcome<number>;
  }[];
  dkw: { halfWidth: number; sampleSize: number };
}

export type DatedCheck = 'values' | 'squares' | 'level' | 'spread' | 'halves';

/** Whether dated values look like independent draws from one law. */
export interface DatedChecks {
  lags: number;
  /** The values in each stretch of `stretches`. */
  window: number;
  /** The last date of the first half. */
  splitDate: IsoDate;
  tests: Record<DatedCheck, Outcome<TestResult>>;
  correlations: Record<'values' | 'squares', number[]>;
  stretches: { date: IsoDate; mean: number; sd: number }[];
}

export interface SampleFacts {
  name: string;
  /** With its unit. */
  axis: string;
  /** How the sample was made, where it was not given. */
  origin: string | null;
  losses: Losses;
}

export interface TailResult extends TailSummary, SampleFacts {
  n: number;
  extremes: Extremes;
  /** Only of a dated sample. */
  checks?: Outcome<DatedChecks>;
  johnson: { family: string; fit: Outcome<JohnsonFit> }[];
  fittedMixture: Outcome<MixtureFigures & { logLik: number; bic: number; converged: boolean }>;
  typedMixture: MixtureFigures | null;
  measures: Measures;
}

/** The mean of a sample's worst losses, with its 95% interval. An end is null where there is none. */
export interface FarEnd {
  count: number;
  mean: number;
  low: number | null;
  high: number | null;
}

export interface FarEndVerdict {
  /** What a law expects that mean to be: null if infinite. */
  farMean: number | null;
  /** Whether it is too high or too low for the sample. */
  contradicted: 'high' | 'low' | null;
}
