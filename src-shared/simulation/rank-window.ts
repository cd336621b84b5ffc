import { Unavailable } from '../errors';

/** The values that lie from `low` to `high`, and how many others there were. Ties at the ends are counted. */
export interface WindowContents {
  low: number;
  high: number;
  count: number;
  below: number;
  atLow: number;
  inside: number[];
  atHigh: number;
}

const LARGEST_SINGLE = 3.4028234663852886e38;

/** So many ranks either side hold the final quantile and its interval, but for a chance below 10⁻¹⁸. */
function reachOf(count: number, probability: number): number {
  return 11 * Math.sqrt(count * probability * (1 - probability)) + 50;
}

/**
 * Finds order statistics near one quantile of a stream of independent values, exactly, in memory that grows
 * as the square root of their number (after Munro and Paterson, 1980). It keeps a window around the
 * quantile and narrows it as values arrive. Windows over separate values can be merged in any order.
 */
export class RankWindow {
  readonly contents: WindowContents;

  constructor(
    readonly probability: number,
    low = -LARGEST_SINGLE,
    high = LARGEST_SINGLE,
  ) {
    this.contents = { low, high, count: 0, below: 0, atLow: 0, inside: [], atHigh: 0 };
  }

  /** Takes `count` more values: `below` of them under the window, `within` in it, and the rest above. */
  add(count: number, below: number, within: Float32Array): void {
    this.contents.count += count;
    this.contents.below += below;
    for (let index = 0; index < within.length; index++) this.place(within[index], 1);
    this.narrowIfCrowded();
  }

  merge(other: WindowContents): void {
    const { contents } = this;
    this.restrict(Math.max(contents.low, other.low), Math.min(contents.high, other.high));
    contents.count += other.count;
    contents.below += other.below;
    this.placeAll(other);
    this.narrowIfCrowded();
  }

  /** The values with these ranks among all that were seen, counting from 1 at the smallest. */
  select(ranks: readonly number[]): number[] {
    const values = this.valuesAt(ranks);
    if (!values.every(Number.isFinite))
      throw new Unavailable('The simulated paths are too extreme for their quantile to be found.');
    return values;
  }

  /** Infinite for a rank outside the window. */
  private valuesAt(ranks: readonly number[]): number[] {
    const { low, high, below, atLow, inside, atHigh } = this.contents;
    const sorted = new Float32Array(inside).sort();
    return ranks.map((rank) => {
      const index = rank - below - atLow - 1;
      if (index < 0) return rank > below ? low : -Infinity;
      if (index < sorted.length) return sorted[index];
      return index < sorted.length + atHigh ? high : Infinity;
    });
  }

  private narrowIfCrowded(): void {
    const { count, inside, low, high } = this.contents;
    const centre = count * this.probability;
    const reach = reachOf(count, this.probability);
    if (inside.length < 2 * (reach + Math.min(reach, centre))) return;
    const [from, to] = this.valuesAt([Math.floor(centre - reach), Math.ceil(centre + reach)]);
    this.restrict(Math.max(low, from), Math.min(high, to));
  }

  private restrict(low: number, high: number): void {
    const before = { ...this.contents };
    if (low === before.low && high === before.high) return;
    if (low > high)
      throw new Unavailable('The simulated paths are too extreme for their quantile to be found.');
    Object.assign(this.contents, { low, high, atLow: 0, inside: [], atHigh: 0 });
    this.placeAll(before);
  }

  private placeAll({ low, atLow, inside, high, atHigh }: WindowContents): void {
    this.place(low, atLow);
    for (const value of inside) this.place(value, 1);
    this.place(high, atHigh);
  }

  private place(value: number, copies: number): void {
    const { contents } = this;
    if (value < contents.low) contents.below += copies;
    else if (value === contents.low) contents.atLow += copies;
    else if (value < contents.high) for (let copy = 0; copy < copies; copy++) contents.inside.push(value);
    else if (value === contents.high) contents.atHigh += copies;
    else if (Number.isNaN(value)) throw new Unavailable('The daily law gave a path that is not a number.');
  }
}
