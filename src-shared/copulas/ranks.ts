import { sorted } from '../math/statistics';

/** How many of the ascending values lie below `value`, or with `orEqual` not above it. */
function countBelow(ascending: Float64Array, value: number, orEqual: boolean): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value || (orEqual && ascending[middle] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Twice each value's rank from 1. Equal values share their mean rank, which doubling keeps whole. */
export function doubledRanks(values: Float64Array): Int32Array {
  const ascending = sorted(values);
  return Int32Array.from(
    values,
    (value) => countBelow(ascending, value, false) + countBelow(ascending, value, true) + 1,
  );
}

function tiedPairs(ascending: ArrayLike<number>): number {
  let [pairs, run] = [0, 0];
  for (let at = 1; at < ascending.length; at++)
    pairs += run = ascending[at] === ascending[at - 1] ? run + 1 : 0;
  return pairs;
}

/**
 * Kendall's tau-b of two samples' doubled ranks; zero if either is constant. With the pairs in order of x,
 * the discordant ones are the inversions of y, which a Fenwick tree counts in O(n log n).
 */
export function kendallTau(x: Int32Array, y: Int32Array): number {
  const span = 2 * x.length + 1;
  const keys = Float64Array.from(x, (rank, at) => rank * span + y[at]).sort();
  const tree = new Int32Array(span);
  let discordant = 0;
  keys.forEach((key, earlier) => {
    discordant += earlier;
    for (let node = key % span; node > 0; node -= node & -node) discordant -= tree[node];
    for (let node = key % span; node < span; node += node & -node) tree[node]++;
  });
  const pairs = (x.length * (x.length - 1)) / 2;
  const [tiedX, tiedY] = [x, y].map((ranks) => tiedPairs(ranks.slice().sort()));
  const scale = Math.sqrt((pairs - tiedX) * (pairs - tiedY));
  return scale === 0 ? 0 : (pairs - tiedX - tiedY + tiedPairs(keys) - 2 * discordant) / scale;
}

/** Of the days in one sample's outermost `share`, the part that is in the other's too. */
export function jointTailShare(
  x: Int32Array,
  y: Int32Array,
  share: number,
  tail: 'lower' | 'upper',
): number | null {
  const top = 2 * (x.length + 1);
  const isOut = (rank: number): boolean => (tail === 'lower' ? rank : top - rank) <= share * top;
  const [inX, inY] = [x, y].map((ranks) => ranks.filter(isOut).length);
  const both = x.filter((rank, at) => isOut(rank) && isOut(y[at])).length;
  return inX === 0 || inY === 0 ? null : (2 * both) / (inX + inY);
}
