import { Unavailable } from '../errors';

/**
 * Ferro and Segers' (2003) intervals estimator, from the gaps between values strictly above the threshold.
 * It is 1 for independent values, and about one over the mean size of a cluster otherwise.
 */
export function extremalIndex(values: Float64Array, threshold: number): number {
  const gaps: number[] = [];
  let previous = -1;
  for (let i = 0; i < values.length; i++) {
    if (values[i] <= threshold) continue;
    if (previous >= 0) gaps.push(i - previous);
    previous = i;
  }
  if (gaps.length === 0) {
    throw new Unavailable('The extremal index needs at least two losses above the threshold.');
  }
  // The form with less bias divides by zero unless some gap exceeds 2.
  const shift = gaps.some((gap) => gap > 2) ? 1 : 0;
  let [first, second] = [0, 0];
  for (const gap of gaps) {
    first += gap - shift;
    second += (gap - shift) * (gap - 2 * shift);
  }
  return Math.min(1, (2 * first * first) / (gaps.length * second));
}
