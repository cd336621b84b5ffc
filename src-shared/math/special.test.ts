import { describe, expect, it } from 'vitest';
import { scaledBesselK } from './bessel';
import {
  binomialAtLeast,
  chiSquareSurvival,
  incompleteGamma,
  inverseIncompleteGamma,
  log1mExp,
  log1pExp,
  logSumExp,
  normalLogCdf,
  normalQuantile,
} from './special';

describe('special functions', () => {
  it.each([
    ['besselK(1e-6, 1, TRUE)', scaledBesselK(1, 1e-6), 1000001],
    ['besselK(0.3, 0, TRUE)', scaledBesselK(0, 0.3), 1.8526273008],
    ['besselK(2, 0.25, TRUE)', scaledBesselK(0.25, 2), 0.85253656018],
    ['besselK(50, 1.25, TRUE)', scaledBesselK(1.25, 50), 0.17956385569],
    ['besselK(1e5, 1, TRUE)', scaledBesselK(1, 1e5), 0.00396334216],
    ['pnorm(-40, log = TRUE)', normalLogCdf(-40), -804.60844201],
    ['pnorm(-5, log = TRUE)', normalLogCdf(-5), -15.064998394],
    ['pnorm(6, log = TRUE)', normalLogCdf(6), -9.8658764552e-10],
    ['qnorm(1e-18)', normalQuantile(1e-18), -8.7572903488],
    ['pchisq(200, 20, lower = FALSE)', chiSquareSurvival(200, 20), 1.1253473961e-31],
    ['pchisq(3, 1, lower = FALSE)', chiSquareSurvival(3, 1), 0.083264516664],
    ['pbinom(2, 500, 0.00015, lower = FALSE)', binomialAtLeast(3, 500, 0.00015), 6.6097331336e-5],
  ])('agrees with R on %s', (_, found, wanted) => {
    expect(found / wanted).toBeCloseTo(1, 9);
  });

  it('keeps logs exact where the plain formula overflows or cancels', () => {
    expect(log1mExp(-1e-20)).toBeCloseTo(Math.log(1e-20), 12);
    expect(log1mExp(-50) / -Math.exp(-50)).toBeCloseTo(1, 12);
    expect(log1pExp(1000)).toBe(1000);
    expect(logSumExp([1000, 1000])).toBeCloseTo(1000 + Math.LN2, 12);
    expect(logSumExp([-Infinity])).toBe(-Infinity);
  });

  it.each([
    [900, 1080, 'upper', 7.931199385729008e-9],
    [10_000, 9990, 'lower', 0.4614824257093641],
    [10_000, 10_010, 'lower', 0.5411374628925099],
    [1e6, 1_003_000, 'upper', 0.0013617406462175913],
    [250, 120, 'lower', 2.8273219487686133e-25],
  ] as const)('has the incomplete gamma of SciPy at the large shape %d and %d', (a, x, tail, expected) => {
    expect(incompleteGamma(x, a, tail) / expected).toBeCloseTo(1, 10);
    expect(inverseIncompleteGamma(expected, a, tail) / x).toBeCloseTo(1, 10);
  });
});
