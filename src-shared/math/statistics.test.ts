import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Unavailable } from '../errors';
import { autocorrelations, ljungBox } from './autocorrelation';
import { centralMoment, histogram, median, quantile, quantileOfSorted, variance } from './statistics';

// In R: x <- sin((1:60)^1.5) + cos((1:60)/3)
const x = Float64Array.from({ length: 60 }, (_, i) => Math.sin((i + 1) ** 1.5) + Math.cos((i + 1) / 3));

describe('sample statistics', () => {
  it('agree with quantile(x, c(0.15, 0.85)) in R', () => {
    expect(quantile(x, 0.15)).toBeCloseTo(-1.1383424357, 9);
    expect(quantile(x, 0.85)).toBeCloseTo(1.5556969306, 9);
    expect([quantile([3, 1, 2], 0), median([4, 1, 10, 2]), quantile([3, 1, 2], 1)]).toEqual([1, 3, 3]);
  });

  it('find by selection the quantile that a sort finds, and leave the sample as it was', () => {
    const value = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.double({ min: 1e-9 }), fc.constant(-1));
    const sample = fc.array(value, { minLength: 1, maxLength: 200, size: 'max' });
    const property = fc.property(sample, fc.integer({ min: 0, max: 1000 }), (list, perMille) => {
      const values = Float64Array.from(list);
      expect(quantile(values, perMille / 1000)).toBe(quantileOfSorted(values.toSorted(), perMille / 1000));
      expect([...values]).toEqual(list);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('give the moments of a Bernoulli sample', () => {
    const sample = [0, 0, 0, 1];
    expect(variance(sample)).toBe(0.25);
    expect(centralMoment(sample, 3)).toBeCloseTo(3 / 32, 12);
    expect(centralMoment(sample, 4)).toBeCloseTo(21 / 256, 12);
  });

  it('bin the greatest value, and leave out what lies beyond a range', () => {
    expect(histogram([0, 1, 2, 4], 2).map(({ count }) => count)).toEqual([2, 2]);
    expect(histogram([0, 1, 2, 9], 1, [0, 2])).toEqual([{ from: 0, to: 2, count: 3, density: 0.375 }]);
  });
});

describe('autocorrelation', () => {
  it('agrees with acf(x) and Box.test(x, 10, "Ljung") in R', () => {
    const wanted = [0.44326893509, 0.43013122677, 0.31127331074];
    autocorrelations(x, 3).forEach((r, i) => expect(r).toBeCloseTo(wanted[i], 9));
    expect(ljungBox(x, 10).statistic).toBeCloseTo(101.75864654, 7);
  });

  it('has the chi-square p-value, which for two lags is exp(-Q/2)', () => {
    const { statistic, p } = ljungBox(x, 2);
    expect(Math.log(p)).toBeCloseTo(-statistic / 2, 10);
  });

  it('gives a reason for a short or constant series', () => {
    expect(() => autocorrelations([1, 2], 2)).toThrow(Unavailable);
    expect(() => autocorrelations([1, 1, 1], 1)).toThrow(Unavailable);
  });
});
