import { checkSample } from '../distributions/checks';
import type { GevParams } from '../distributions/gev';
import type { GpdParams } from '../distributions/gpd';
import { shapedExp } from '../distributions/shape';
import { Unavailable } from '../errors';
import { findRoot } from '../math/roots';
import { logGamma } from '../math/special';
import { mean, sorted } from '../math/statistics';

const EULER = 0.5772156649015329;

/** The unbiased estimates, from probability-weighted moments. */
export function lMoments(sample: Float64Array): { location: number; scale: number; skewness: number } {
  checkSample(sample, 3);
  const n = sample.length;
  const location = mean(sample);
  let [first, second] = [0, 0];
  sorted(sample).forEach((value, below) => {
    const term = ((value - location) * below) / (n * (n - 1));
    first += term;
    second += (term * (below - 1)) / (n - 2);
  });
  return { location, scale: 2 * first, skewness: (3 * (second - first)) / first };
}

/** The GEV with the sample's first three L-moments. */
export function gevByLMoments(maxima: Float64Array): GevParams {
  const moments = lMoments(maxima);
  const mismatch = (shape: number): number =>
    (2 * shapedExp(Math.log(3), shape)) / shapedExp(Math.LN2, shape) - 3 - moments.skewness;
  if (!(mismatch(-10) < 0 && mismatch(0.9999) > 0)) throw new Unavailable('No GEV has these L-moments.');
  const shape = findRoot(mismatch, -10, 0.9999, 1e-12);
  const logFactor = logGamma(1 - shape);
  const scale = moments.scale / (shapedExp(Math.LN2, shape) * Math.exp(logFactor));
  const standardMean = Math.abs(shape) < 1e-8 ? EULER : Math.expm1(logFactor) / shape;
  return { location: moments.location - scale * standardMean, scale, shape };
}

/** The GPD, starting at zero, with the excesses' first two L-moments. */
export function gpdByLMoments(excesses: Float64Array): GpdParams {
  const { location, scale } = lMoments(excesses);
  const shape = 2 - location / scale;
  return { scale: location * (1 - shape), shape };
}
