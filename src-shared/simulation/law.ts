import type { DistributionSpec } from '../distributions/distribution';

export interface FamilyLaw {
  kind: 'family';
  spec: DistributionSpec;
}

/** Each day is one of these returns, all equally likely. */
export interface ResampleLaw {
  kind: 'resample';
  returns: Float64Array;
}

/** A generalised Pareto law for the distance beyond a threshold. */
export interface OuterLaw {
  threshold: number;
  scale: number;
  shape: number;
}

/** Pareto tails, and between their thresholds the body's law, rescaled to the mass that is left. */
export interface BodyTailLaw {
  kind: 'body-tail';
  body: DistributionSpec;
  lower: OuterLaw;
  upper: OuterLaw;
}

/**
 * A path starts with a variance h drawn from `startVariances`. Each day draws one row i, returns
 * mean + jumps[i] + √h × shocks[i], and moves h to omega + h × growth[i], or to `maxVariance` if less.
 * GARCH(1,1) has growth = beta + alpha × shock²; asymmetric and capped variants differ in that table only.
 */
export interface GarchLaw {
  kind: 'garch';
  mean: number;
  omega: number;
  shocks: Float64Array;
  growth: Float64Array;
  /** The part of a day that does not scale with volatility. Zeros if absent. */
  jumps?: Float64Array;
  startVariances: Float64Array;
  maxVariance?: number;
}

/** A law with a quantile function, whose days are independent. */
export type ContinuousLaw = FamilyLaw | BodyTailLaw;

/** How one day's return is drawn, as plain data that can be sent to a worker. */
export type DailyLaw = ContinuousLaw | ResampleLaw | GarchLaw;
