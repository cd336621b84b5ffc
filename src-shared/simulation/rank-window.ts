import { Unavailable } from '../errors';
import { selectInPlace } from '../math/select';

/** The values that lie from `low` to `high`, and how many others there were. Ties at the ends are counted. */
export interface WindowContents {
  low: number;
  high: number;
  count: number;
  below: number;
  atLow: number;
  inside: Float32Array;
  atHigh: number;
}

const LARGEST_SINGLE = 3.4028234663852886e38;
const TOO_EXTREME = 'The simulated paths are too extreme for their quantile to be found.';

/** So many ranks either side hold the final quantile and its interval: nine standard deviations to spare. */
function reachOf(count: number, probability: number): number {
  return 11 * Math.sqrt(count * probability * (1 - probability)) + 50;
}

/**
 * Finds order statistics near one quantile of a stream of independent values, exactly, in memory that grows
 * as the square root of their number (after Munro and Paterson, 1980). It keeps a window around the
 * quantile and narrows it as values arrive. Windows over separate values can be merged in any order.
 */
export class RankWindow {
  count = 0;
  private below = 0;
  private atLow = 0;
  private atHigh = 0;
  private store = new Float32Array(0);
  private stored = 0;

  constructor(
    readonly probability: number,
    public low = -LARGEST_SINGLE,
    public high = LARGEST_SINGLE,
  ) {}

  contents(): WindowContents {
    const { low, high, count, below, atLow, atHigh } = this;
    return { low, high, count, below, atLow, inside: this.store.slice(0, this.stored), atHigh };
  }

  /** Takes `count` more values: `below` of them under the window, `within` in it, and the rest above. */
  add(count: number, below: number, within: Float32Array): void {
    this.count += count;
    this.below += below;
    if (within.length === 0) return;
    this.place(within);
    this.narrowIfCrowded();
  }

  merge(other: WindowContents): void {
    this.restrict(Math.max(this.low, other.low), Math.min(this.high, other.high));
    this.placeTies(other.low, other.atLow);
    this.placeTies(other.high, other.atHigh);
    this.add(other.count, other.below, other.inside);
  }

  /** The values with these ranks among all that were seen, counting from 1 at the smallest. */
  select(ranks: readonly number[]): number[] {
    const values = ranks.map((rank) => this.valueAt(rank));
    if (!values.every(Number.isFinite)) throw new Unavailable(TOO_EXTREME);
    return values;
  }

  /** Infinite for a rank outside the window. */
  private valueAt(rank: number): number {
    const index = rank - this.below - this.atLow - 1;
    if (index < 0) return rank > this.below ? this.low : -Infinity;
    if (index < this.stored) return selectInPlace(this.store.subarray(0, this.stored), index);
    return index < this.stored + this.atHigh ? this.high : Infinity;
  }

  private narrowIfCrowded(): void {
    const centre = this.count * this.probability;
    const reach = reachOf(this.count, this.probability);
    if (this.stored < 2 * (reach + Math.min(reach, centre))) return;
    const from = this.valueAt(Math.floor(centre - reach));
    const to = this.valueAt(Math.ceil(centre + reach));
    this.restrict(Math.max(this.low, from), Math.min(this.high, to));
  }

  private restrict(low: number, high: number): void {
    if (low === this.low && high === this.high) return;
    if (low > high) throw new Unavailable(TOO_EXTREME);
    const { low: oldLow, high: oldHigh, atLow, atHigh, store, stored } = this;
    this.low = low;
    this.high = high;
    this.atLow = this.atHigh = this.stored = 0;
    this.placeTies(oldLow, atLow);
    this.placeTies(oldHigh, atHigh);
    // Values only move towards the front, so the store can be sifted into itself.
    this.place(store.subarray(0, stored));
  }

  private place(values: Float32Array): void {
    if (this.stored + values.length > this.store.length) {
      const larger = new Float32Array(2 * (this.stored + values.length));
      larger.set(this.store);
      this.store = larger;
    }
    const { low, high, store } = this;
    let { stored } = this;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value > high) continue;
      if (value > low && value < high) store[stored++] = value;
      else this.placeTies(value, 1);
    }
    this.stored = stored;
  }

  /** For a value that is not strictly inside the window. */
  private placeTies(value: number, copies: number): void {
    if (value < this.low) this.below += copies;
    else if (value === this.low) this.atLow += copies;
    else if (value === this.high) this.atHigh += copies;
    else if (Number.isNaN(value)) throw new Unavailable('The daily law gave a path that is not a number.');
  }
}
