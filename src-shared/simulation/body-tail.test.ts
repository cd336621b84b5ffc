import { describe, expect, it } from 'vitest';
import { CONTINUOUS_LAWS } from '#testing/daily-laws';
import { Unavailable } from '../errors';
import { bodyTailDistribution, fitBodyTail } from './body-tail';

describe('the body-and-tail law', () => {
  const law = CONTINUOUS_LAWS['body-tail'];

  // SciPy: 0.15 * genpareto.sf beyond each threshold, and t.cdf rescaled to 0.7 between them.
  it.each([
    [-0.1, 2.6260497913965998e-5],
    [-0.005, 0.13211073875427246],
    [-0.001, 0.4082936194663396],
    [0.004, 0.8339523107343912],
    [0.02, 0.9995124416142075],
  ])('has the right probability below %d, and inverts it', (x, p) => {
    const distribution = bodyTailDistribution(law);
    expect(distribution.logCdf(x)).toBeCloseTo(Math.log(p), 9);
    expect(distribution.logSurvival(x)).toBeCloseTo(Math.log1p(-p), 9);
    expect(distribution.quantile(p)).toBeCloseTo(x, 10);
    expect(distribution.upperQuantile(1 - p)).toBeCloseTo(x, 10);
  });

  it('is recovered from its own quantiles, each tail on its side', () => {
    const { quantile } = bodyTailDistribution(law);
    const sample = Float64Array.from({ length: 20_000 }, (_, at) => quantile((at + 0.5) / 20_000));
    const fitted = fitBodyTail(sample, law.body);
    for (const side of ['lower', 'upper'] as const) {
      expect(fitted[side].threshold).toBeCloseTo(law[side].threshold, 5);
      expect(fitted[side].scale / law[side].scale).toBeCloseTo(1, 2);
      expect(fitted[side].shape).toBeCloseTo(law[side].shape, 2);
    }
  });

  it('is refused when the thresholds leave no body', () => {
    const upper = { ...law.upper, threshold: law.lower.threshold };
    expect(() => bodyTailDistribution({ ...law, upper })).toThrow(Unavailable);
  });
});
