import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, Unavailable } from '../errors';
import { logLikelihood } from '../inference/likelihood';
import { integrate } from '../math/quadrature';
import type { Distribution } from './distribution';
import { FAMILIES } from './families';

const TAIL_PROBABILITIES = [1e-18, 1e-12, 1e-8, 1.5e-4, 0.01, 0.3, 0.5, 0.7, 0.99];

/** Next to a finite end point, one rounding of x moves the probability by more than any tolerance. */
function resolvable(law: Distribution, x: number, p: number): boolean {
  return Math.exp(law.logPdf(x)) * Math.abs(x) * Number.EPSILON < 1e-11 * p && !law.support.includes(x);
}

describe.each(FAMILIES)('$id', (family) => {
  const { examples } = family;

  it('has examples that name its parameters', () => {
    expect(Object.keys(examples[0] ?? {}).sort()).toEqual([...family.parameters].sort());
  });

  describe.each(examples)('%j', (params) => {
    const law = family.create(params);

    it('inverts each tail far out', () => {
      for (const p of TAIL_PROBABILITIES) {
        const [low, high] = [law.quantile(p), law.upperQuantile(p)];
        if (resolvable(law, low, p)) expect(law.logCdf(low), `lower ${p}`).toBeCloseTo(Math.log(p), 8);
        if (resolvable(law, high, p)) expect(law.logSurvival(high), `upper ${p}`).toBeCloseTo(Math.log(p), 8);
      }
    });

    it('has a density that integrates to its probabilities', () => {
      const cuts = [0.0001, 0.01, 0.2, 0.5, 0.8, 0.99, 0.9999];
      cuts.slice(1).forEach((p, i) => {
        const mass = integrate((x) => Math.exp(law.logPdf(x)), law.quantile(cuts[i]), law.quantile(p));
        expect(mass / (p - cuts[i])).toBeCloseTo(1, 7);
      });
    });

    it('has tails that add up to one, and quantiles in order', () => {
      const probability = fc.integer({ min: 1, max: 999_998 }).map((millionths) => millionths / 1e6);
      const holds = fc.property(probability, (p) => {
        const x = law.quantile(p);
        expect(Math.exp(law.logCdf(x)) + Math.exp(law.logSurvival(x))).toBeCloseTo(1, 11);
        expect(law.quantile(p + 1e-6)).toBeGreaterThanOrEqual(x);
      });
      fc.assert(holds, { seed: 1, numRuns: 40 });
    });

    it('ends where its support does', () => {
      const [low, high] = law.support;
      const ends = [law.quantile(0), law.upperQuantile(1), law.quantile(1), law.upperQuantile(0)];
      ends.forEach((end, i) => expect(end).toBeCloseTo(i < 2 ? low : high, 9));
      expect([law.logCdf(low - 1), law.logSurvival(high + 1)]).toEqual([-Infinity, -Infinity]);
      expect([law.logPdf(low - 1), law.logPdf(high + 1)]).toEqual([-Infinity, -Infinity]);
      expect([law.logSurvival(low - 1), law.logCdf(high + 1)].map(Math.abs)).toEqual([0, 0]);
    });
  });

  it('refuses a parameter that is no number', () => {
    for (const name of family.parameters) {
      expect(() => family.create({ ...examples[0], [name]: NaN })).toThrow(InputError);
    }
  });

  it('fits its own law at least as well as the truth does, in any units', () => {
    const truth = family.create(examples[0]);
    const sample = Float64Array.from({ length: 400 }, (_, i) => truth.quantile((i + 0.5) / 400));
    for (const unit of [1, 1e-4, 1e5]) {
      const scaled = sample.map((x) => x * unit);
      const fitted = family.create(family.fit(scaled));
      const logLik = logLikelihood(scaled, fitted) + sample.length * Math.log(unit);
      expect(logLik).toBeGreaterThan(logLikelihood(sample, truth) - 1e-6);
      for (const p of [0.1, 0.5, 0.9]) {
        expect(Math.abs(Math.exp(fitted.logCdf(unit * truth.quantile(p))) - p)).toBeLessThan(0.01);
      }
    }
  });

  it('gives a reason for an empty or constant sample', () => {
    expect(() => family.fit(new Float64Array())).toThrow(Unavailable);
    expect(() => family.fit(new Float64Array(30).fill(2))).toThrow(Unavailable);
  });
});
