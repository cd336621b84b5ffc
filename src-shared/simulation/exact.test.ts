import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasShared, reference } from '#testing/shared-data';
import type { DistributionSpec, Params } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import { Unavailable } from '../errors';
import { inverseIncompleteGamma, normalQuantile } from '../math/special';
import { exactQuantiles } from './exact';

const DAYS = [1, 2, 30, 360, 3600];
const PROBABILITIES = [1e-6, 0.00015, 0.01, 0.3];

function expectClosedForm(family: string, params: Params, truth: (days: number, p: number) => number): void {
  exactQuantiles(distributionOf({ family, params }), DAYS, PROBABILITIES).forEach((row, at) =>
    row.forEach((found, column) => {
      const [days, p] = [DAYS[at], PROBABILITIES[column]];
      expect(Math.abs(found / truth(days, p) - 1), `${days} days at ${p}`).toBeLessThan(3e-5);
    }),
  );
}

// The quantiles at 0.00015, 0.01 and 0.3 of a sum of standard t draws, by Gil-Pelaez inversion of the
// characteristic function (scipy.special.kve, 16-point Gauss-Legendre panels, scipy.optimize.brentq).
const STUDENT_SUMS: [df: number, days: number, quantiles: number[]][] = [
  [1.2, 2, [-1100.9673, -33.396793, -1.2994034]],
  [1.2, 30, [-10516.932, -321.1105, -14.050825]],
  [1.2, 360, [-83408.327, -2548.4643, -115.00673]],
  [1.9, 2, [-99.657202, -11.187144, -1.0573133]],
  [1.9, 30, [-415.2671, -50.770282, -6.7185644]],
  [1.9, 360, [-1536.7997, -197.56425, -30.498318]],
  [4.6, 2, [-11.871313, -4.7752646, -0.85794679]],
  [4.6, 30, [-29.382977, -17.205775, -3.7470508]],
  [4.6, 360, [-92.273011, -58.825112, -13.203972]],
];

interface ReferenceCase {
  confidence: number;
  fit: { chosen: string; fits: DistributionSpec[] };
  horizons: { horizon: number; exact: number }[];
}

describe('exact quantiles', () => {
  it('adds normal laws', () => {
    const truth = (days: number, p: number): number =>
      -2e-4 * days + 0.006 * Math.sqrt(days) * normalQuantile(p);
    expectClosedForm('normal', { mean: -2e-4, sd: 0.006 }, truth);
  });

  it.each([0.003, 1e-9])('adds Cauchy laws of scale %d', (scale) => {
    expectClosedForm('cauchy', { location: 0, scale }, (days, p) => (-days * scale) / Math.tan(Math.PI * p));
  });

  it('adds exponential laws, which are one-sided and jump at zero', () => {
    const law = distributionOf({ family: 'gpd', params: { scale: 1, shape: 0 } });
    for (const days of [5, 30, 360])
      expect(exactQuantiles(law, [days], [0.00015])[0][0]).toBeCloseTo(
        inverseIncompleteGamma(0.00015, days),
        3,
      );
  });

  it.each(STUDENT_SUMS)('adds Student t laws with df %d over %d days', (df, days, quantiles) => {
    const law = distributionOf({ family: 'student-t', params: { location: 0, scale: 1, df } });
    const [found] = exactQuantiles(law, [days], [0.00015, 0.01, 0.3]);
    found.forEach((value, at) => expect(Math.abs(value / quantiles[at] - 1)).toBeLessThan(3e-5));
  });

  it('follows a change of location and scale, and falls with the horizon', () => {
    const within = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });
    const property = fc.property(
      within(0.5, 30),
      within(-0.01, 0.01),
      within(1e-7, 1),
      (df, location, scale) => {
        const sums = (params: Params): number[] =>
          exactQuantiles(distributionOf({ family: 'student-t', params }), [21, 90], [0.0005]).flat();
        const [short, long] = sums({ location: 0, scale: 1, df });
        expect(long).toBeLessThan(short);
        expect((sums({ location, scale, df })[1] - 90 * location) / scale / long).toBeCloseTo(1, 4);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it('refuses a probability that rounding would swamp', () => {
    const law = distributionOf({ family: 'normal', params: { mean: 0, sd: 1 } });
    expect(() => exactQuantiles(law, [360], [1e-16])).toThrow(Unavailable);
  });

  it.skipIf(!hasShared)('gives the reference factors', () => {
    for (const { fit, horizons, confidence } of reference<ReferenceCase[]>('stress')) {
      const law = distributionOf(fit.fits.find(({ family }) => family === fit.chosen)!);
      for (const { horizon, exact } of horizons) {
        const [[quantile]] = exactQuantiles(law, [30 * horizon], [1 - confidence]);
        expect(Math.abs(Math.exp(quantile) - exact)).toBeLessThan(2e-5);
      }
    }
  });
});
