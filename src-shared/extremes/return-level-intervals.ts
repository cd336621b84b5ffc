import { gev, type GevParams } from '../distributions/gev';
import { gpd, type GpdParams } from '../distributions/gpd';
import { LEAST_SHAPE, shapedExp } from '../distributions/shape';
import { condense, weightedSum } from '../distributions/weighted';
import { covarianceOf } from '../inference/likelihood';
import type { Matrix } from '../math/cholesky';
import { nelderMead } from '../math/optimise';
import { findRoot } from '../math/roots';
import { normalQuantile } from '../math/special';
import { sorted } from '../math/statistics';
import { gevReturnLevel, gpdReturnLevel } from './return-level';

/** At 95%. An end is null where there is none to be had. */
export type Interval = [low: number | null, high: number | null];

export interface ReturnLevel {
  value: number;
  profile: Interval;
  delta: Interval;
}

const Z = normalQuantile(0.975);
const MOST_STRIDES = 30;

interface Profile {
  level: number;
  /** A rough standard error of the level. */
  stride: number;
  /** The other parameters at the fit, of order 1, the shape last. */
  others: number[];
  /** Minus the log-likelihood; not finite where the parameters are not allowed. */
  cost(level: number, others: readonly number[]): number;
}

/** Walks out from the fit, each search starting from the last, until the likelihood has fallen by Z²/2. */
function profileEnd({ level, stride, others, cost }: Profile, direction: 1 | -1): number | null {
  const limit = cost(level, others) + (Z * Z) / 2;
  let inside = others;
  const overLimit = (at: number): number => {
    // With a shape of zero no observation is outside the support.
    const starts = [inside, inside.with(-1, 0)];
    const start = cost(at, starts[0]) <= cost(at, starts[1]) ? starts[0] : starts[1];
    const { point, value } = nelderMead((trial) => cost(at, trial), start, { step: 0.05, tolerance: 1e-7 });
    if (value < limit) inside = point;
    return value - limit;
  };
  let near = level;
  for (let step = 0; step < MOST_STRIDES; step++) {
    const far = near + direction * stride * 1.5 ** step;
    const beyond = overLimit(far);
    if (beyond > 0) {
      // A search that starts elsewhere can give another value, so the ends keep those that were found.
      const known = new Map([
        [near, -1],
        [far, beyond],
      ]);
      const end = findRoot((at) => known.get(at) ?? overLimit(at), near, far, 1e-5 * stride);
      // A search that failed also looks like the end, so the end is tried again from close by.
      near = end + (far - near) / 100;
      if (overLimit(near) > 0) return end;
    } else near = far;
  }
  return null;
}

function withIntervals(profile: Omit<Profile, 'stride'>, variance: number, scale: number): ReturnLevel {
  const { level } = profile;
  const error = variance > 0 ? Math.sqrt(variance) : null;
  const search = { ...profile, stride: Math.min(error ?? scale, 10 * scale) };
  return {
    value: level,
    profile: [profileEnd(search, -1), profileEnd(search, 1)],
    delta: error === null ? [null, null] : [level - Z * error, level + Z * error],
  };
}

/** NaN where there is no covariance. */
function deltaVariance(covariance: Matrix | null, gradient: number[]): number {
  if (!covariance) return NaN;
  return covariance.reduce(
    (sum, row, i) => row.reduce((all, entry, j) => all + gradient[i] * entry * gradient[j], sum),
    0,
  );
}

function slopeByShape(reduced: number, shape: number): number {
  return (shapedExp(reduced, shape + 1e-5) - shapedExp(reduced, shape - 1e-5)) / 2e-5;
}

function allowed(scale: number, shape: number): boolean {
  return scale > 0 && scale < Infinity && shape > LEAST_SHAPE;
}

/** The period counts blocks. */
export function gevLevelWithIntervals(maxima: Float64Array, fit: GevParams, period: number): ReturnLevel {
  const level = gevReturnLevel(fit, period);
  const reduced = -Math.log(-Math.log1p(-1 / period));
  const points = condense(sorted(maxima));
  // The level takes the place of the scale where it is far from the location, and else of the location.
  const far = Math.abs(reduced) > 1;
  const cost = (at: number, [moved, shape]: readonly number[]): number => {
    const rise = shapedExp(reduced, shape);
    const scale = far ? (at - fit.location - moved * fit.scale) / rise : fit.scale * Math.exp(moved);
    const location = at - scale * rise;
    if (!allowed(scale, shape) || !Number.isFinite(location)) return Infinity;
    return -weightedSum(points, gev.create({ location, scale, shape }).logPdf);
  };
  const gradient = [1, shapedExp(reduced, fit.shape), fit.scale * slopeByShape(reduced, fit.shape)];
  const variance = deltaVariance(covarianceOf(gev, fit, maxima), gradient);
  return withIntervals({ level, others: [0, fit.shape], cost }, variance, fit.scale);
}

/**
 * `rate` is the exceedances in one unit of the period, and `share` their share of all observations.
 * The delta method counts the uncertainty of the rate; the profile holds the rate fixed.
 */
export function gpdLevelWithIntervals(
  excesses: Float64Array,
  fit: GpdParams & { threshold: number; rate: number; share: number },
  period: number,
): ReturnLevel {
  const level = gpdReturnLevel(fit, fit.rate, period);
  const reduced = Math.log(fit.rate * period);
  const points = condense(sorted(excesses));
  const cost = (at: number, [shape]: readonly number[]): number => {
    const scale = (at - fit.threshold) / shapedExp(reduced, shape);
    return allowed(scale, shape) ? -weightedSum(points, gpd.create({ scale, shape }).logPdf) : Infinity;
  };
  const gradient = [shapedExp(reduced, fit.shape), fit.scale * slopeByShape(reduced, fit.shape)];
  const fromRate = ((fit.scale * Math.exp(fit.shape * reduced)) ** 2 * (1 - fit.share)) / excesses.length;
  const variance = deltaVariance(covarianceOf(gpd, fit, excesses), gradient) + fromRate;
  return withIntervals({ level, others: [fit.shape], cost }, variance, fit.scale);
}
