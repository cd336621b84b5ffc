import { selectInPlace } from './select';

export type Sample = Float64Array | readonly number[];

export function sum(sample: Sample): number {
  let total = 0;
  for (let i = 0; i < sample.length; i++) total += sample[i];
  return total;
}

export function mean(sample: Sample): number {
  return sum(sample) / sample.length;
}

/** The mean of (x - mean)^order. */
export function centralMoment(sample: Sample, order: number): number {
  const centre = mean(sample);
  let total = 0;
  for (let i = 0; i < sample.length; i++) {
    let power = 1;
    for (let k = 0; k < order; k++) power *= sample[i] - centre;
    total += power;
  }
  return total / sample.length;
}

/** With the divisor n - 1. */
export function variance(sample: Sample): number {
  return (centralMoment(sample, 2) * sample.length) / (sample.length - 1);
}

/** With the divisor n - 1. */
export function standardDeviation(sample: Sample): number {
  return Math.sqrt(variance(sample));
}

/** The least and the greatest value. */
export function extent(sample: Sample): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < sample.length; i++) {
    if (sample[i] < least) least = sample[i];
    if (sample[i] > greatest) greatest = sample[i];
  }
  return [least, greatest];
}

/** An ascending copy. */
export function sorted(sample: Sample): Float64Array {
  const copy = new Float64Array(sample);
  // Fits pass one sample through many hands; a check is far cheaper than sorting again.
  for (let i = 1; i < copy.length; i++) if (!(copy[i - 1] <= copy[i])) return copy.sort();
  return copy;
}

/** R's default (type 7) quantile of an ascending sample. */
export function quantileOfSorted(ascending: Sample, p: number): number {
  const place = (ascending.length - 1) * p;
  const below = Math.floor(place);
  const share = place - below;
  return share === 0
    ? ascending[below]
    : ascending[below] + share * (ascending[below + 1] - ascending[below]);
}

/** R's default (type 7) quantile. Only the two values that it reads are put in their places. */
export function quantile(sample: Sample, p: number): number {
  const values = new Float64Array(sample);
  const below = Math.floor((values.length - 1) * p);
  // Selection cannot order NaN, which a sort puts last.
  if (!(below >= 0 && below < values.length - 1) || values.includes(NaN))
    return quantileOfSorted(values.sort(), p);
  selectInPlace(values, below);
  selectInPlace(values.subarray(below + 1), 0);
  return quantileOfSorted(values, p);
}

export function median(sample: Sample): number {
  return quantile(sample, 0.5);
}

/** `count` evenly spaced values, both ends included. */
export function linearGrid(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? to : from + ((to - from) * i) / (count - 1),
  );
}

export interface Bin {
  from: number;
  to: number;
  count: number;
  /** The share of the whole sample per unit of x. */
  density: number;
}

/** Equal bins over a range, the last closed at both ends. Values outside the range are in no bin. */
export function histogram(sample: Sample, bins: number, [low, high] = extent(sample)): Bin[] {
  if (low === high) return histogram(sample, 1, [low - 0.5, high + 0.5]);
  const width = (high - low) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const x of sample)
    if (x >= low && x <= high) counts[Math.min(bins - 1, Math.floor((x - low) / width))]++;
  return counts.map((count, i) => ({
    from: low + i * width,
    to: low + (i + 1) * width,
    count,
    density: count / (sample.length * width),
  }));
}
