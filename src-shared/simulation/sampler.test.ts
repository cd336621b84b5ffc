import { describe, expect, it } from 'vitest';
import { CONTINUOUS_LAWS } from '#testing/daily-laws';
import { kernelErrors } from '#testing/kernel-errors';
import { streamStates } from '../math/random';
import { dailyDistribution } from './continuous-law';
import { BLOCK_PATHS } from './kernel';
import { quantileCurve } from './quantile-curve';
import { OUTER_PROBABILITY, samplerOf } from './sampler';
import { vectorKernel } from './vector-kernel';

describe.each(Object.entries(CONTINUOUS_LAWS))('the sampler of %s', (name, law) => {
  const distribution = dailyDistribution(law);

  it("follows the law's own quantiles to a probability of 2⁻⁶², within 10⁻⁸", () => {
    const curve = quantileCurve(distribution);
    const spread = distribution.upperQuantile(0.25) - distribution.quantile(0.25);
    for (let p = 0.5; p > 2 ** -62; p *= 0.83) {
      const pairs = [
        [curve.lower.at(p), distribution.quantile(p)],
        [curve.upper.at(p), distribution.upperQuantile(p)],
      ];
      for (const [found, truth] of pairs)
        expect(Math.abs(found - truth) / (Math.abs(truth) + spread), `at ${p}`).toBeLessThan(1e-8);
    }
  });

  it('draws each tail as often as the law says, across the edge of the table and far beyond it', () => {
    const blocks = 3000;
    const kernel = vectorKernel(samplerOf(law), streamStates(3, name));
    const probabilities = [2 * OUTER_PROBABILITY, OUTER_PROBABILITY, 1e-4, 1e-5];
    const bounds = probabilities.map((p) => [distribution.quantile(p), distribution.upperQuantile(p)]);
    const counts = probabilities.map(() => [0, 0]);
    for (let block = 0; block < blocks; block++) {
      kernel.start(block);
      kernel.advance(1);
      bounds.forEach(([low, high], at) => {
        counts[at][0] += kernel.sift(low, low).below;
        counts[at][1] += kernel.sift(high, Infinity).within.length;
      });
    }
    probabilities.forEach((p, at) => {
      const expected = p * blocks * BLOCK_PATHS;
      for (const count of counts[at])
        expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));
    });
  });

  it('keeps within the stated errors of the table and of single precision', () => {
    for (const days of [30, 360]) {
      const { table, rounding } = kernelErrors(law, days, 2);
      expect(table).toBeLessThan(2e-4);
      expect(rounding).toBeLessThan(5e-6);
    }
  });
});
