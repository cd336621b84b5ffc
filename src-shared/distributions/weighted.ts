import { minimiseSmooth } from '../math/optimise';

/** Ascending values, each standing for `weights` observations. */
export interface Weighted {
  values: Float64Array;
  weights: Float64Array;
  count: number;
}

/**
 * Makes a search cost the same for any sample size. The outer 200 values on each side stay as they are;
 * further in, close neighbours (at most 1% of their rank, and 1/500 of the range) become their mean.
 */
export function condense(ascending: Float64Array): Weighted {
  const count = ascending.length;
  const widest = (ascending[count - 1] - ascending[0]) / 500;
  const values: number[] = [];
  const weights: number[] = [];
  for (let start = 0, end = 1; start < count; start = end++) {
    const limit = start + Math.floor(Math.min(start, count - start - 2) / 100);
    let above = 0;
    while (end < limit && ascending[end] - ascending[start] <= widest)
      above += ascending[end++] - ascending[start];
    values.push(ascending[start] + above / (end - start));
    weights.push(end - start);
  }
  return { values: Float64Array.from(values), weights: Float64Array.from(weights), count };
}

export function weightedSum({ values, weights }: Weighted, term: (value: number) => number): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += weights[at] * term(values[at]);
  return total;
}

export function mapWeighted(points: Weighted, map: (value: number) => number): Weighted {
  return { ...points, values: points.values.map(map) };
}

export function weightedMoments(points: Weighted): { mean: number; sd: number } {
  const mean = weightedSum(points, (value) => value) / points.count;
  return { mean, sd: Math.sqrt(weightedSum(points, (value) => (value - mean) ** 2) / points.count) };
}

export type LocationScale = { location: number; scale: number };

export interface LocationScaleFit extends LocationScale {
  logLik: number;
}

/**
 * Adds a standard law's log-likelihood to `sums`, then the sum of its slopes, and that of slope × z. Each law has its own loop,
 * since a call for each value is slow. Nothing may follow the loop: V8 compiles it while it runs, and would throw that
 * code away on every call at a later line that it had not yet seen.
 */
export type StandardShape = (
  sums: Float64Array,
  points: Weighted,
  location: number,
  perScale: number,
) => void;

/** For a log-concave shape, whose likelihood has one maximum. */
export function fitLocationScale(points: Weighted, shape: StandardShape): LocationScaleFit {
  const { mean, sd } = weightedMoments(points);
  const standard = mapWeighted(points, (value) => (value - mean) / sd);
  const { values, count } = standard;
  const sums = new Float64Array(3);
  const furthest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const { point, value } = minimiseSmooth(
    ([location, logScale], gradient) => {
      const perScale = Math.exp(-logScale);
      shape(sums.fill(0), standard, location, perScale);
      gradient[0] = sums[1] * perScale;
      gradient[1] = count + sums[2];
      return count * logScale - sums[0];
    },
    [0, Math.log(Math.max(0.7, furthest / 10))],
    { tolerance: 1e-8 },
  );
  return {
    location: mean + sd * point[0],
    scale: sd * Math.exp(point[1]),
    logLik: -value - count * Math.log(sd),
  };
}
