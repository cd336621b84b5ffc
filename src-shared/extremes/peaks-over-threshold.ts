import { fitGpd, type GpdParams } from '../distributions/gpd';
import { shapedExp } from '../distributions/shape';
import { Unavailable } from '../errors';

/** The fewest excesses to which a GPD is fitted in a study. */
export const LEAST_EXCESSES = 10;

/** By how much the values strictly above the threshold exceed it, in their own order. */
export function excessesOver(values: Float64Array, threshold: number): Float64Array {
  // A typed array's own `filter` is far slower, and a threshold search calls this hundreds of times.
  const excesses: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] > threshold) excesses.push(values[i] - threshold);
  return new Float64Array(excesses);
}

/** A GPD for the excesses over a threshold, which a `share` of all values exceed. */
export interface GpdTail extends GpdParams {
  threshold: number;
  share: number;
}

export interface PeaksFit {
  excesses: Float64Array;
  params: GpdParams;
  tail: GpdTail;
}

/** The threshold is a value, not a quantile. `assessFit(gpd, params, excesses)` adds standard errors and tests. */
export function fitPeaks(losses: Float64Array, threshold: number): PeaksFit {
  const excesses = excessesOver(losses, threshold);
  if (excesses.length < LEAST_EXCESSES) {
    throw new Unavailable(
      `A GPD fit needs at least ${LEAST_EXCESSES} losses above the threshold; this one leaves ${excesses.length || 'none'}.`,
    );
  }
  const params = fitGpd(excesses);
  return { excesses, params, tail: { ...params, threshold, share: excesses.length / losses.length } };
}

/** The quantile of one loss: u + (σ/ξ)(((1 - c)/ζ)^-ξ - 1). */
export function lossQuantileFromTail(
  { threshold, share, scale, shape }: GpdTail,
  confidence: number,
): number {
  if (1 - confidence > share * (1 + 1e-12)) {
    throw new Unavailable('This confidence lies below the threshold, where the tail fit says nothing.');
  }
  return threshold + scale * shapedExp(Math.log(share / (1 - confidence)), shape);
}
