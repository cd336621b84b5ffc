import { binomialAtLeast } from '../math/special';
import { quantileOfSorted } from '../math/statistics';
import { LEAST_VALUES } from './usable';

/** A larger mode shows in the kernel density. */
const MOST_IN_MODE = 200;
const MOST_IN_VALLEY = 10;
/** Below the usual 5%, since many valleys are tried. */
const LEVEL = 0.01;

/** The chance, under a flat density, that the values just beyond a valley crowd as they do. */
function crowding(ascending: Float64Array, from: number, to: number): number {
  const inValley = to - from - 1;
  let least = 1;
  for (let crowd = 8; to + crowd < ascending.length; crowd += 1 + (crowd >> 3)) {
    const share = (ascending[to + crowd] - ascending[to]) / (ascending[to + crowd] - ascending[from]);
    least = Math.min(least, binomialAtLeast(crowd, crowd + inValley, share));
  }
  return least;
}

/**
 * The cut before a mode too small for a kernel density to be sure of, or null. Beyond a single mode the density
 * only falls, so a wide and nearly empty stretch with a crowd of worse losses behind it shows a second.
 */
export function farModeCut(ascending: Float64Array, resolution: number): number | null {
  const n = ascending.length;
  const spread = quantileOfSorted(ascending, 0.75) - quantileOfSorted(ascending, 0.25);
  const middle = ascending[n >> 1];
  // Chance gaps grow with the distance from the body, and rounding makes gaps of its own.
  const isWide = (from: number, to: number): boolean =>
    ascending[to] - ascending[from] > Math.max(spread / 2, 3 * resolution, (ascending[from] - middle) / 1.5);
  let best = { p: LEVEL, from: 0, to: 0 };
  for (let to = Math.max(n - MOST_IN_MODE, Math.ceil(0.75 * n)); to <= n - LEAST_VALUES; to++) {
    for (let from = to - 1; from >= to - 1 - MOST_IN_VALLEY; from--) {
      const p = isWide(from, to) ? crowding(ascending, from, to) : 1;
      if (p < best.p) best = { p, from, to };
    }
  }
  if (best.to === 0) return null;
  const gaps = ascending.slice(best.from, best.to).map((loss, at) => ascending[best.from + at + 1] - loss);
  const widest = gaps.indexOf(Math.max(...gaps));
  return ascending[best.from + widest] + gaps[widest] / 2;
}
