import { farModeCut } from './far-mode';
import { countUpTo, LEAST_VALUES } from './usable';

const GRID = 1024;

/** A valley counts when it lies this many standard errors below the lower of the peaks beside it. */
const LEAST_DEPTH = 4;

interface Grid {
  start: number;
  step: number;
  counts: Float64Array;
}

/** Spans all but the outer thousandths, which in a heavy tail would take up the whole grid. */
function binned(sorted: Float64Array): Grid {
  const outer = Math.floor(sorted.length / 1000);
  const [start, end] = [sorted[outer], sorted[sorted.length - 1 - outer]];
  const step = (end - start) / (GRID - 1);
  const counts = new Float64Array(GRID);
  for (const value of sorted)
    if (value >= start && value <= end) counts[Math.round((value - start) / step)]++;
  return { start, step, counts };
}

/** Gaussian-weighted counts; the width is in cells. The variance of each is about itself over √2. */
function smoothed(counts: Float64Array, width: number): Float64Array {
  const reach = Math.ceil(5 * width);
  const weights = Float64Array.from({ length: reach + 1 }, (_, gap) => Math.exp(-0.5 * (gap / width) ** 2));
  return counts.map((_, cell) => {
    let sum = 0;
    for (let other = Math.max(0, cell - reach); other <= Math.min(GRID - 1, cell + reach); other++) {
      sum += counts[other] * weights[Math.abs(other - cell)];
    }
    return sum;
  });
}

function runningPeaks(heights: Float64Array): Float64Array {
  let peak = 0;
  return heights.map((height) => (peak = Math.max(peak, height)));
}

/** The middle of the deepest valley's floor, in cells. */
function deepestValley(heights: Float64Array): number | null {
  const [left, right] = [runningPeaks(heights), runningPeaks(heights.toReversed()).reverse()];
  const depths = heights.map((height, cell) => {
    const peak = Math.min(left[cell], right[cell]);
    return peak > height ? (peak - height) / Math.sqrt((peak + height) * Math.SQRT1_2) : 0;
  });
  const deepest = Math.max(...depths);
  if (deepest < LEAST_DEPTH) return null;
  const first = depths.indexOf(deepest);
  let last = first;
  while (depths[last + 1] === deepest) last++;
  return (first + last) / 2;
}

/** The usual gap between different values: rounding must not pass for a row of modes. */
function resolution(sorted: Float64Array): number {
  const all = new Float64Array(sorted.length);
  let count = 0;
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] > sorted[at - 1]) all[count++] = sorted[at] - sorted[at - 1];
  }
  const gaps = all.subarray(0, count);
  return gaps.length < 5 ? 0 : gaps.sort()[gaps.length >> 1];
}

/**
 * The point of lowest density between two modes, or null if no valley stands out from the noise.
 * The kernel starts at Silverman's width and widens, since a small far mode is flatter than the main one.
 */
function kernelValley(sorted: Float64Array, sd: number, rounding: number): number | null {
  const { start, step, counts } = binned(sorted);
  if (!(step > 0)) return null;
  const n = sorted.length;
  const spread = (sorted[Math.floor(0.75 * n)] - sorted[Math.floor(0.25 * n)]) / 1.34;
  const width = Math.max(0.9 * Math.min(sd, spread || sd) * n ** -0.2, rounding, 2 * step);
  for (const widening of [1, 2, 4]) {
    const valley = deepestValley(smoothed(counts, (widening * width) / step));
    if (valley !== null) return start + valley * step;
  }
  return null;
}

/** Where to cut between two modes, with enough values beyond it for a fit. Null for one mode. */
export function antimode(sorted: Float64Array, sd: number): number | null {
  const rounding = resolution(sorted);
  const valley = kernelValley(sorted, sd, rounding);
  if (valley !== null && sorted.length - countUpTo(sorted, valley) >= LEAST_VALUES) return valley;
  return farModeCut(sorted, rounding);
}
