import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Unavailable } from '../errors';
import { randomStream } from '../math/random';
import { quantileRanks } from './order-statistics';
import { RankWindow } from './rank-window';
import { selectInPlace } from '../math/select';

function feed(window: RankWindow, values: Float32Array): RankWindow {
  for (let at = 0; at < values.length; at += 1000) {
    const block = values.subarray(at, at + 1000);
    const within = block.filter((value) => value >= window.low && value <= window.high);
    window.add(block.length, block.filter((value) => value < window.low).length, within);
  }
  return window;
}

describe('order statistics', () => {
  // R: ceiling(round(n * p, 9)), qbinom(0.025, n, p), qbinom(0.975, n, p) + 1
  it.each([
    [1000000, 1 - 0.99985, 150, 126, 175],
    [20000000, 1 - 0.99985, 3000, 2893, 3109],
    [1000000000, 1 - 0.99985, 150000, 149241, 150761],
    [10000, 1 - 0.99985, 2, 0, 5],
    [1000, 1 - 0.5, 500, 469, 532],
    [100000000, 1 - 0.99, 1000000, 998050, 1001952],
  ])('have the binomial ranks for %d paths at %d', (count, p, rank, low, high) => {
    expect(quantileRanks(count, p)).toEqual({ rank, low, high });
  });

  it('are selected as sorting finds them', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, size: 'medium' }),
      fc.nat(),
      (list, any) => {
        const [values, index] = [Float32Array.from(list), any % list.length];
        const ascending = values.toSorted();
        expect(selectInPlace(values, index)).toBe(ascending[index]);
        expect(values.sort()).toEqual(ascending);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a rank window', () => {
  it('finds what a full sort finds, with any ties, however its parts are merged', () => {
    const property = fc.property(
      fc.nat(),
      fc.constantFrom(0.00015, 0.01, 0.5, 0.99),
      fc.constantFrom(1, 3, 200, 1e7),
      fc.array(fc.integer({ min: 1, max: 12_000 }), { minLength: 1, maxLength: 6 }),
      (seed, p, levels, sizes) => {
        const stream = randomStream(seed, 'window');
        const parts = sizes.map((length) => new Float32Array(length).map(() => stream.integer(levels)));
        const whole = new RankWindow(p);
        feed(whole, parts[0]);
        const others = parts
          .slice(1)
          .map((part, at) =>
            feed(at % 2 ? new RankWindow(p) : new RankWindow(p, whole.low, whole.high), part),
          );
        for (const other of stream.shuffle(others)) whole.merge(other.contents());
        const ascending = Float32Array.from(parts.flatMap((part) => [...part])).sort();
        const ranks = Object.values(quantileRanks(whole.count, p)).filter(
          (rank) => rank >= 1 && rank <= whole.count,
        );
        expect(whole.select(ranks)).toEqual(ranks.map((rank) => ascending[rank - 1]));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('keeps few values, and refuses a rank that it let go', () => {
    const stream = randomStream(1, 'window');
    const window = feed(
      new RankWindow(0.01),
      new Float32Array(1_000_000).map(() => stream.uniform()),
    );
    expect(window.contents().inside.length).toBeLessThan(5000);
    expect(() => window.select([1])).toThrow(Unavailable);
  });
});
