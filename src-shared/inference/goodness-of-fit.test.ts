import { describe, expect, it } from 'vitest';
import { computeHere } from '../compute';
import { gpd } from '../distributions/gpd';
import { hyperbolic } from '../distributions/hyperbolic';
import { normal } from '../distributions/normal';
import { studentT } from '../distributions/student-t';
import { fitFamily } from './best-fit';
import { bootstrapPValues } from './bootstrap-p-values.task';
import { TESTS } from './fit-result';
import { goodnessOfFit } from './goodness-of-fit';
import { andersonDarlingP, cramerVonMisesP } from './p-values';

const standardNormal = normal.create({ mean: 0, sd: 1 });

// In R: x <- sin((1:60)^1.5) + cos((1:60)/3)
const x = Float64Array.from({ length: 60 }, (_, i) => Math.sin((i + 1) ** 1.5) + Math.cos((i + 1) / 3));

describe('goodness of fit', () => {
  it('agrees with ks.test(exact = FALSE), ad.test and cvm.test in R', () => {
    const found = goodnessOfFit(x, standardNormal);
    const wanted = {
      ks: [0.16165721387, 0.086908323],
      ad: [2.393495279, 0.056576675],
      cvm: [0.29609885272, 0.1385366],
    };
    for (const test of TESTS) {
      expect(found[test].statistic).toBeCloseTo(wanted[test][0], 8);
      expect(found[test].p).toBeCloseTo(wanted[test][1], 6);
    }
  });

  it.each([
    [8, [0.99911244068, 0.64250894692, 0.17686872239, 0.0092493827081, 7.5e-5]],
    [4000, [0.99859202118, 0.64799081321, 0.17647444547, 0.0087199646483, 1.5e-7]],
  ])('agrees with goftest::pAD for n = %d', (n, wanted) => {
    [0.15, 0.6, 1.5, 4, 20].forEach((statistic, i) =>
      expect(andersonDarlingP(statistic, n)).toBeCloseTo(wanted[i], 8),
    );
  });

  it.each([
    [8, [0.98289251169, 0.59628148545, 0.047794414838, 0.00033596811096, 0]],
    [4000, [0.97618189868, 0.5848962545, 0.050399690537, 0.00084158864784, 9.6852573894e-7]],
  ])('agrees with goftest::pCvM for n = %d', (n, wanted) => {
    [0.03, 0.1, 0.46, 1.2, 2.5].forEach((statistic, i) =>
      expect(cramerVonMisesP(statistic, n)).toBeCloseTo(wanted[i], 8),
    );
  });

  it('keeps Anderson-Darling finite for an outlier, and beyond the support', () => {
    expect(goodnessOfFit([-1, 0, 1, 10], standardNormal).ad.statistic).toBeCloseTo(13.0534, 4);
    const { ad } = goodnessOfFit([0.2, 0.5, 9], gpd.create({ scale: 1, shape: -0.5 }));
    expect(Number.isFinite(ad.statistic) && ad.p < 0.001).toBe(true);
  });
});

describe('standard errors', () => {
  it('agree with MASS::fitdistr(qt(ppoints(200), 4) * 2 + 1, "t") in R', () => {
    const law = studentT.create({ location: 1, scale: 2, df: 4 });
    const { standardErrors } = fitFamily(
      studentT,
      Float64Array.from({ length: 200 }, (_, i) => law.quantile((i + 0.5) / 200)),
    );
    expect(standardErrors.location).toBeCloseTo(0.16794, 3);
    expect(standardErrors.scale).toBeCloseTo(0.18062, 3);
    expect(standardErrors.df).toBeCloseTo(1.3285, 2);
  });

  it('are withheld for a parameter at the edge of its family', () => {
    const { standardErrors } = fitFamily(studentT, Float64Array.of(-2, -1, 0, 1, 2));
    expect(standardErrors.df).toBeNull();
    expect(standardErrors.location).toBeCloseTo(Math.sqrt(2 / 5), 3);
  });

  it('are withheld at the corner of a hyperbolic fit that is the Laplace limit', () => {
    const law = studentT.create({ location: 0, scale: 1, df: 1 });
    const { standardErrors } = fitFamily(
      hyperbolic,
      Float64Array.from({ length: 201 }, (_, i) => law.quantile((i + 0.5) / 201)),
    );
    expect(standardErrors).toMatchObject({ mu: null, delta: null, alpha: expect.any(Number) });
  });
});

describe('bootstrap p-values', () => {
  it("put Stephens' 5% points for a fitted normal law at 5%", async () => {
    const size = 100;
    const critical = {
      ks: { statistic: 0.895 / (Math.sqrt(size) - 0.01 + 0.85 / Math.sqrt(size)), p: 1 },
      ad: { statistic: 0.752 / (1 + 0.75 / size + 2.25 / size ** 2), p: 1 },
      cvm: { statistic: 0.126 / (1 + 0.5 / size), p: 1 },
    };
    const fit = { family: 'normal', params: { mean: 3, sd: 2 }, ...critical };
    const found = await bootstrapPValues(computeHere, fit, { size, replicates: 3000, seed: 1 });
    expect(found.replicates).toBe(3000);
    for (const test of TESTS)
      expect(Math.abs(found[test] - 0.05)).toBeLessThan(4 * Math.sqrt((0.05 * 0.95) / 3000));
  });
});
