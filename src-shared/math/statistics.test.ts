import { describe, expect, it } from 'vitest';
import { Unavailable } from '../errors';
import { autocorrelations, ljungBox } from './autocorrelation';
import { centralMoment, histogram, median, quantile, variance } from './statistics';

// In R: x <- sin((1:60)^1.5) + cos((1:60)/3)
const x = Float64Array.from({ length: 60 }, (_, i) => Math.sin((i + 1) ** 1.5) + Math.cos((i + 1) / 3));

describe('sample statistics', () => {
  it('agree with quantile(x, c(0.15, 0.85)) in R', () => {
    expect(quantile(x, 0.15)).toBeCloseTo(-1.1383424357, 9);
    expect(quantile(x, 0.85)).toBeCloseTo(1.5556969306, 9);
    expect([quantile([3, 1, 2], 0), median([4, 1, 10, 2]), quantile([3, 1, 2], 1)]).toEqual([1, 3, 3]);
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
