import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, Unavailable } from '../errors';
import {
  combinedShortfall,
  dkwHalfWidth,
  dkwSampleSize,
  entropicVar,
  gpdRisk,
  normalEntropicVar,
  sampleRisk,
  shortfallWeights,
  varRank,
} from './risk-measures';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

describe('sample VaR and ES', () => {
  it('takes the rank that whole-number arithmetic gives', () => {
    expect(varRank(100, 0.55)).toBe(55);
    expect(varRank(1_000_000, 1 - 0.99985)).toBe(150);
    for (const count of [100, 4500, 20_000, 1_000_001]) {
      for (let level = 5001; level < 10_000; level += 7) {
        expect(varRank(count, level / 10_000)).toBe(Math.floor((count * level + 9999) / 10_000));
      }
    }
  });

  it('counts the boundary point in part', () => {
    expect(sampleRisk(upTo(10), 0.75)).toEqual({ var: 8, es: expect.closeTo((0.5 * 8 + 9 + 10) / 2.5, 12) });
    expect(sampleRisk(upTo(10), 0.8)).toEqual({ var: 8, es: 9.5 });
    expect(sampleRisk(upTo(10), 0.999)).toEqual({ var: 10, es: 10 });
    expect(() => sampleRisk([], 0.99)).toThrow(Unavailable);
  });

  it('orders VaR, ES, entropic VaR and the maximum, with weights that add up', () => {
    const losses = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 1, maxLength: 80 });
    const property = fc.property(losses, fc.integer({ min: 501, max: 999 }), (sample, level) => {
      const confidence = level / 1000;
      const risk = sampleRisk(
        sample.toSorted((a, b) => a - b),
        confidence,
      );
      const entropic = entropicVar(sample, confidence);
      const { rank, boundary, beyond } = shortfallWeights(sample.length, confidence);
      expect(boundary + beyond * (sample.length - rank)).toBeCloseTo(1, 12);
      expect(risk.es).toBeGreaterThanOrEqual(risk.var);
      expect(entropic).toBeGreaterThanOrEqual(risk.es - 1e-9);
      expect(entropic).toBeLessThanOrEqual(Math.max(...sample));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a Pareto tail', () => {
  const tail = { threshold: 10, scale: 2, shape: 0.3, share: 0.1 };

  it('agrees with integration', () => {
    // SciPy: g = genpareto(0.3, 10, 2); v = g.isf(0.1); g.expect(lb=v, conditional=True)
    expect(gpdRisk(tail, 0.99)).toEqual({
      var: expect.closeTo(16.63508209979253, 9),
      es: expect.closeTo(22.335831571129773, 7),
    });
  });

  it('has the exponential limit, and no mean from shape 1', () => {
    expect(gpdRisk({ ...tail, shape: 0 }, 0.99).es).toBeCloseTo(12 + 2 * Math.log(10), 10);
    expect(gpdRisk({ ...tail, shape: 1 }, 0.99).es).toBe(Infinity);
  });

  it('refuses a level below its threshold', () => {
    expect(gpdRisk(tail, 0.9).var).toBeCloseTo(10, 10);
    expect(() => gpdRisk(tail, 0.8)).toThrow(Unavailable);
  });
});

describe('other measures', () => {
  it('finds the entropic VaR in any units', () => {
    // SciPy: minimize_scalar(lambda t: (logsumexp(t * L) - log(100) - log(0.1)) / t)
    for (const unit of [1e-9, 1, 1e9]) {
      expect(
        entropicVar(
          upTo(100).map((i) => (unit * i * i) / 100),
          0.9,
        ) / unit,
      ).toBeCloseTo(93.86141212079805, 8);
    }
    expect(normalEntropicVar(1, 2, 1 - Math.exp(-2))).toBeCloseTo(5, 12);
  });

  it('combines shortfalls only with convex weights', () => {
    const at = (confidence: number): number => sampleRisk(upTo(10), confidence).es;
    const levels = [
      { confidence: 0.8, weight: 0.25 },
      { confidence: 0.9, weight: 0.75 },
    ];
    expect(combinedShortfall(levels, at)).toBeCloseTo(0.25 * 9.5 + 0.75 * 10, 12);
    expect(() => combinedShortfall(levels.slice(1), at)).toThrow(InputError);
  });

  it('inverts the DKW bound', () => {
    expect(dkwSampleSize(0.01)).toBe(18_445);
    expect(dkwHalfWidth(18_445)).toBeLessThan(0.01);
    expect(dkwHalfWidth(18_444)).toBeGreaterThan(0.01);
  });
});
