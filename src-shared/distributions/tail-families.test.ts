import { describe, expect, it } from 'vitest';
import { logLikelihood } from '../inference/likelihood';
import { distributionOf, familyOf } from './families';
import { gamma } from './gamma';
import { fitNormalMixture } from './normal-mixture';

/** Evenly spread over a gamma law, in a way that SciPy can repeat. */
function gammaSample(size: number): Float64Array {
  const law = gamma.create({ location: 10, scale: 2, shape: 5 });
  return Float64Array.from({ length: size }, (_, at) => law.quantile(((at + 1) * 0.6180339887498949) % 1));
}

describe('the tail families against SciPy', () => {
  it.each([
    ['weibull', { location: 1, scale: 2, shape: 2.2 }, [-0.78095753224, -0.88670211077, 6.4870273249]],
    ['power-normal', { location: 1, scale: 2, power: 3 }, [-3.7636198849, -0.011707841118, 4.3612911618]],
    ['pert', { minimum: 1, mode: 2, maximum: 5 }, [-0.78140222831, -0.4804091418, 4.7287476834]],
    [
      'modified-pert',
      { minimum: 1, mode: 2, maximum: 5, weight: 8 },
      [-0.63854555511, -0.33090288464, 4.3269694279],
    ],
    ['logistic', { location: 1, scale: 2 }, [-2.2168891928, -0.38687100611, 19.420480734]],
    ['fisk', { location: 1, scale: 2, shape: 4 }, [-0.71971000854, -1.4256337757, 20.999499981]],
    ['gamma', { location: 1, scale: 2, shape: 4 }, [-4.0979528671, -4.9209545885, 32.827628001]],
    ['triangular', { minimum: 1, mode: 2, maximum: 5 }, [-0.87546873735, -0.73570679498, 4.9653589838]],
    ['gumbel', { location: 1, scale: 2 }, [-1.9155137333, -0.47236655274, 19.42058074]],
    [
      'johnson-normal',
      { xi: 1, lambda: 4, location: -0.5, scale: 0.8 },
      [-0.63134801867, -0.70400255559, 4.6895432041],
    ],
  ])('has the density, CDF and far quantile of %s', (family, params, expected) => {
    const law = distributionOf({ family, params });
    [law.logPdf(2.5), law.logCdf(2.5), law.upperQuantile(1e-4)].forEach((value, at) =>
      expect(value).toBeCloseTo(expected[at], 8),
    );
  });

  // The larger sample is condensed for the search, and must lose nothing by it.
  it.each([
    ['weibull', -169.1343, -8568.1121],
    ['gamma', -169.3504, -8537.551],
    ['fisk', -170.737, -8583.5795],
    ['logistic', -173.71, -8719.4187],
    ['gumbel', -169.8026, -8546.7308],
    ['johnson-normal', -169.228, -8538.1648],
    ['triangular', -171.139, -9199.1856],
    ['pert', -169.5035, -8766.8947],
    ['modified-pert', -169.1669, -8537.5039],
    ['power-normal', null, -8554.8252],
  ])('reaches the greatest likelihood of %s', (id, ...greatest) => {
    const family = familyOf(id);
    [60, 3000].forEach((size, at) => {
      const sample = gammaSample(size);
      const expected = greatest[at];
      // With 60 values the power-normal likelihood has no maximum: it rises as the power falls to zero.
      if (expected === null) expect(family.fit(sample).power).toBe(0.001);
      else
        expect(Math.abs(logLikelihood(sample, family.create(family.fit(sample))) - expected)).toBeLessThan(
          0.02,
        );
    });
  });

  it('keeps a Johnson end point clear of the extreme value where the likelihood would run away', () => {
    const crowded = Float64Array.from({ length: 30 }, (_, at) => ((at + 1) / 30) ** 6);
    const { xi, lambda } = familyOf('johnson-normal').fit(crowded);
    expect(crowded[0] - xi).toBeGreaterThanOrEqual((0.999 * (crowded[4] - crowded[0])) / 16);
    expect(xi + lambda).toBeGreaterThan(1);
  });

  it('finds a small, far component by EM', () => {
    const law = distributionOf({
      family: 'normal-mixture',
      params: { weight: 0.97, mean1: 0, sd1: 1, mean2: 10, sd2: 2 },
    });
    const sample = Float64Array.from({ length: 5000 }, (_, at) => law.quantile((at + 0.5) / 5000));
    const [, far] = fitNormalMixture(sample, 2).components;
    expect([far.weight * 100, far.mean, far.sd].map((value) => Number(value.toFixed(1)))).toEqual([3, 10, 2]);
  });
});
