import { describe, expect, it } from 'vitest';
import { logLikelihood } from '../inference/likelihood';
import { gev } from './gev';
import { gpd } from './gpd';
import { hyperbolic } from './hyperbolic';
import { laplace } from './laplace';
import { normal } from './normal';
import { NORMAL_LIMIT_DF, studentT } from './student-t';

describe('Student t', () => {
  const standard = (df: number): ReturnType<typeof studentT.create> =>
    studentT.create({ location: 0, scale: 1, df });

  it.each([
    // By uniroot on pt: below one degree of freedom, qt works from 1 - p and keeps only four digits.
    [0.7, 26175073653891644],
    [2.5, 55306.174077],
    [30, 11.397217523],
    [1e6, 7.0345726084],
  ])('agrees with qt(1e-12, %d, lower = FALSE) in R', (df, wanted) => {
    expect(standard(df).upperQuantile(1e-12) / wanted).toBeCloseTo(1, 9);
  });

  it('agrees with pt(lower = FALSE, log = TRUE) where the probability underflows', () => {
    expect(standard(1e6).logSurvival(50)).toBeCloseTo(-1253.2702122, 5);
    expect(standard(3).logSurvival(1e120)).toBeCloseTo(-828.83291004, 7);
  });

  it('reaches the normal limit on -2, -1, 0, 1, 2', () => {
    const { location, scale, df } = studentT.fit(Float64Array.of(-2, -1, 0, 1, 2));
    expect(df).toBe(NORMAL_LIMIT_DF);
    expect(location).toBeCloseTo(0, 6);
    expect(scale).toBeCloseTo(Math.SQRT2, 4);
  });
});

describe('hyperbolic', () => {
  it("agrees with R's integrate over its density", () => {
    const law = hyperbolic.create({ mu: 0.3, delta: 1, alpha: 2, beta: 0.6 });
    expect(law.logCdf(-10)).toBeCloseTo(-26.724103826, 8);
    expect(law.logCdf(0)).toBeCloseTo(-1.7129286922, 9);
    expect(law.logSurvival(40)).toBeCloseTo(-54.836316119, 8);
  });

  it('is the Laplace law as δ vanishes', () => {
    const law = hyperbolic.create({ mu: 1, delta: 1e-9, alpha: 2, beta: 0 });
    expect(law.quantile(1e-12)).toBeCloseTo(laplace.create({ location: 1, scale: 0.5 }).quantile(1e-12), 9);
  });

  it('reaches the normal limit on a light-tailed sample', () => {
    const sample = Float64Array.from({ length: 200 }, (_, i) => i);
    const logLik = logLikelihood(sample, hyperbolic.create(hyperbolic.fit(sample)));
    expect(logLik).toBeCloseTo(logLikelihood(sample, normal.create(normal.fit(sample))), 2);
  });
});

describe('GEV', () => {
  it('has its heavy tail at a positive shape', () => {
    expect(gev.create({ location: 0, scale: 1, shape: 0.2 }).quantile(0.99)).toBeCloseTo(7.5468, 4);
  });

  it.each([1, 0.001, 10_000])('fits eight maxima scaled by %d', (unit) => {
    const maxima = Float64Array.of(1.1, 1.3, 1.4, 1.6, 1.9, 2.2, 2.9, 4.5).map((x) => x * unit);
    expect(gev.fit(maxima).shape).toBeCloseTo(0.5532, 4);
  });
});

describe('GPD', () => {
  it('gives the reason for evenly spread excesses, and for none', () => {
    expect(() => gpd.fit(Float64Array.of(1, 2, 3, 4, 5))).toThrow(/no maximum with a shape above -0.99/);
    expect(() => gpd.fit(new Float64Array())).toThrow(/No value lies above the threshold/);
  });

  it('finds a shape of zero, where its derivatives cancel', () => {
    // The score of the shape vanishes at zero when the mean square is twice the squared mean.
    const { scale, shape } = gpd.fit(Float64Array.of(1, 1, 4 + Math.sqrt(18)));
    expect(shape).toBeCloseTo(0, 4);
    expect(scale).toBeCloseTo(2 + Math.SQRT2, 4);
  });
});
