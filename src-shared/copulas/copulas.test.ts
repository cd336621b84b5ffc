import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainLookup, plainNormal, plainWalk } from '#testing/plain-copula';
import { distributionOf } from '../distributions/families';
import { normal } from '../distributions/normal';
import { goodnessOfFit } from '../inference/goodness-of-fit';
import { cholesky } from '../math/cholesky';
import { randomStream, streamStates } from '../math/random';
import { normalCdf } from '../math/special';
import { factorOf, pairwise, repairCorrelation } from './correlation';
import { fitCopula, tailDependence } from './fit';
import { walk } from './kernel';
import { doubledRanks, jointTailShare, kendallTau } from './ranks';
import { copulaSampler, type CopulaModel } from './sampler';
import { lookupOf } from './tables';

const CORRELATION = [
  [1, 0.7, -0.3],
  [0.7, 1, 0.1],
  [-0.3, 0.1, 1],
];
const MARGINS: CopulaModel['margins'] = [
  { family: 'student-t', params: { location: 0, scale: 0.005, df: 3 } },
  { family: 'hyperbolic', params: { mu: 0.001, delta: 0.004, alpha: 250, beta: -30 } },
  { family: 'laplace', params: { location: 0, scale: 0.003 } },
];

function oneDay(df: number | null, count: number) {
  const sampler = copulaSampler({ margins: MARGINS, correlation: CORRELATION, df });
  const [draws] = walk(sampler, streamStates(1, 'test')(0, 0), count, [1]);
  return draws;
}

function expectParameters(samples: Float64Array[], df: number) {
  const fit = fitCopula(samples);
  expect(Math.abs(Number(fit.df) / df - 1)).toBeLessThan(0.12);
  fit.correlation
    .flat()
    .forEach((value, at) => expect(Math.abs(value - CORRELATION.flat()[at])).toBeLessThan(0.03));
}

describe('Kendall’s tau', () => {
  it('equals the count over all pairs, with ties', () => {
    const value = fc.integer({ min: -4, max: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(value, value), { minLength: 2, maxLength: 40 }), (pairs) => {
        let [both, inX, inY] = [0, 0, 0];
        for (const [x, y] of pairs) {
          for (const [otherX, otherY] of pairs) {
            both += Math.sign(x - otherX) * Math.sign(y - otherY);
            inX += Number(x !== otherX);
            inY += Number(y !== otherY);
          }
        }
        const [x, y] = [0, 1].map((at) => doubledRanks(Float64Array.from(pairs, (pair) => pair[at])));
        expect(kendallTau(x, y)).toBeCloseTo(both && both / Math.sqrt(inX * inY), 12);
      }),
      { seed: 1 },
    );
  });
});

describe('repairing a correlation matrix', () => {
  it('leaves a sound one alone', () => expect(repairCorrelation(CORRELATION)).toBe(CORRELATION));

  it('makes any symmetric one positive definite, with a unit diagonal', () => {
    const entry = fc.oneof(fc.double({ min: -1, max: 1, noNaN: true }), fc.constantFrom(-1, 1));
    fc.assert(
      fc.property(fc.array(entry, { minLength: 25, maxLength: 25 }), (entries) => {
        const repaired = repairCorrelation(pairwise(5, (row, column) => entries[5 * row + column]));
        expect(cholesky(repaired)).not.toBeNull();
        expect(repaired.map((row, at) => row[at])).toEqual([1, 1, 1, 1, 1]);
      }),
      { seed: 2 },
    );
  });
});

describe('fitting', () => {
  it.each([3, 6])('recovers a t copula with %d degrees of freedom from textbook draws', (df) => {
    const random = randomStream(3, 'textbook');
    const factor = factorOf(CORRELATION);
    const days = Array.from({ length: 15_000 }, () => {
      const z = factor.map(() => random.normal());
      const stretch = Math.sqrt(df / (2 * random.gamma(df / 2)));
      return factor.map((row) => stretch * row.reduce((sum, weight, at) => sum + weight * z[at], 0));
    });
    expectParameters(
      factor.map((_, at) => Float64Array.from(days, (day) => Math.cbrt(day[at]))),
      df,
    );
  });

  it('recovers the parameters from its own sampler', () => {
    expectParameters(oneDay(4, 15_000), 4);
    expect(fitCopula(oneDay(null, 15_000)).df).toBeGreaterThan(40);
  });

  it('does not let a pegged currency or a copy set the degrees of freedom', () => {
    const samples = oneDay(8, 3000);
    const pegged = samples[0].map((value, at) => (at % 5 === 0 ? value : 0));
    expect(fitCopula([...samples, pegged, samples[1]]).df).toBe(fitCopula(samples).df);
    expect(fitCopula([samples[0], pegged]).df).toBeNull();
  });

  it('gives the tail dependence that SciPy does, and that draws approach', () => {
    expect(tailDependence(0.5, 4)).toBeCloseTo(0.2531699951, 9);
    const [x, y] = oneDay(3, 100_000).map(doubledRanks);
    expect(Math.abs(Number(jointTailShare(x, y, 0.005, 'lower')) - tailDependence(0.7, 3))).toBeLessThan(
      0.06,
    );
  });
});

describe('sampling', () => {
  it.each([null, 1.5, 5])('gives the plain walk bit for bit, with df %s', (df) => {
    const sampler = copulaSampler({ margins: MARGINS, correlation: CORRELATION, df });
    for (const paths of [2048, 1, 1001]) {
      const found = walk(sampler, streamStates(6, 'walk')(paths, 0), paths, [1, 20]);
      const plain = [1, 20].map((days) => plainWalk(sampler, randomStream(6, 'walk', paths), paths, days));
      expect(found).toEqual(plain);
    }
  });

  it('draws normal values, in the tail too', () => {
    const random = randomStream(4, 'normals');
    const draws = new Float64Array(4_000_000).map(() => plainNormal(random));
    expect(goodnessOfFit(draws.slice(0, 100_000), normal.create({ mean: 0, sd: 1 })).ad.p).toBeGreaterThan(
      0.01,
    );
    for (const level of [0.2, 1, 2, 3, 3.7, 4.2]) {
      const expected = 2 * normalCdf(-level) * draws.length;
      const found = draws.reduce((count, draw) => count + Number(Math.abs(draw) > level), 0);
      expect(Math.abs(found - expected)).toBeLessThan(4 * Math.sqrt(expected));
    }
  });

  it.each([null, 1.5, 5])('keeps each margin out to one in 20,000, with df %s', (df) => {
    const count = 600_000;
    oneDay(df, count).forEach((draws, at) => {
      const law = distributionOf(MARGINS[at]);
      for (const p of [0.3, 0.01, 0.00005]) {
        const [low, high] = [law.quantile(p), law.upperQuantile(p)];
        for (const found of [draws.filter((y) => y < low).length, draws.filter((y) => y > high).length]) {
          expect(Math.abs(found - p * count)).toBeLessThan(4 * Math.sqrt(p * count));
        }
      }
    });
  });

  it('looks a function up closely within its table, and exactly beyond', () => {
    const args = Float64Array.of(-9, -4, -0.123, 3.9999, 4, 9);
    const lookup = lookupOf(Math.exp, 4);
    const found = args.map((x) => plainLookup(lookup, x));
    args.forEach((x, at) =>
      expect(Math.abs(found[at] / Math.exp(x) - 1)).toBeLessThan(Math.abs(x) > 4 ? 1e-15 : 2e-6),
    );
  });
});
