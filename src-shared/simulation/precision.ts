import { MAX_PATHS } from '../fields';

/** A quantile of the sum of daily log returns. Its exponential is the stress factor. */
export interface SimulatedQuantile {
  quantile: number;
  /** The 95% interval. An end is infinite where too few paths lie beyond the quantile to bound it. */
  low: number;
  high: number;
  paths: number;
  /** The quantile is the path with this rank, from the worst. */
  beyond: number;
}

/** With fewer paths beyond the quantile, a narrow interval is as likely luck as precision. */
export const ENOUGH_PATHS_BEYOND = 100;
const STEPS = [10, 15, 20, 30, 50, 70];

/** The path counts at which a wanted precision is checked: 100,000, 150,000, 200,000 and so on. */
export const PATH_LADDER: readonly number[] = [1e4, 1e5, 1e6, 1e7, 1e8]
  .flatMap((unit) => STEPS.map((step) => step * unit))
  .filter((paths) => paths <= MAX_PATHS);

/** The fewest paths that leave enough of them beyond the quantile. */
export function leastPaths(confidence: number): number {
  // 1 - 0.9999 is a little under 0.0001 in binary, which must not cost one more path.
  return Math.ceil(ENOUGH_PATHS_BEYOND / (1 - confidence) - 1e-3);
}

/** How far the further end of the interval lies from the stress factor. */
export function factorMargin({ quantile, low, high }: SimulatedQuantile): number {
  const factor = (logarithm: number): number => Math.min(1, Math.exp(logarithm));
  return Math.max(factor(quantile) - factor(low), factor(high) - factor(quantile));
}

export function meetsPrecision(estimate: SimulatedQuantile, precision: number): boolean {
  return estimate.beyond >= ENOUGH_PATHS_BEYOND && factorMargin(estimate) <= precision;
}

/** A forecast of the paths that the precision will take, since the margin shrinks as their square root. */
export function pathsNeeded(estimate: SimulatedQuantile, precision: number): number {
  const growth = Math.max((factorMargin(estimate) / precision) ** 2, ENOUGH_PATHS_BEYOND / estimate.beyond);
  return PATH_LADDER.find((paths) => paths >= estimate.paths * growth) ?? MAX_PATHS;
}
