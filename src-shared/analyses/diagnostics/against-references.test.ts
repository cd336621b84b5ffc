import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { valueOf } from '../../errors';
import { runHere } from '../analysis';
import { diagnosticsAnalysis } from './diagnostics.analysis';

const WINDOW = { from: '1999-01-03', to: '2016-07-31', paths: 20_000 };

const runs = new Map();
function diagnose(currency, panel, more = {}): ReturnType<typeof diagnosticsAnalysis.run> {
  const options = { ...WINDOW, currency, panels: [panel], ...more };
  const key = JSON.stringify(options);
  if (!runs.has(key)) runs.set(key, runHere(diagnosticsAnalysis, options, [ecbData()]));
  return runs.get(key);
}

function stressReference(currency, side = 'depreciation') {
  return reference('stress').find((each) => each.currency === currency && each.side === side);
}

describe.skipIf(!hasShared)('the assumption checks on ECB rates', () => {
  it.each([undefined, '2015-08-07'])(
    'reproduce the published test of the last returns, split at %s',
    async (splitDate) => {
      const published = reference('published');
      const { assumptions } = await diagnose('USD', 'assumptions', { side: 'appreciation', splitDate });
      const split = valueOf(assumptions!.dateSplit);
      const expected = published.lastReturnsAgainstThatHyperbolic;
      expect(split).toMatchObject({
        date: published.fit.to,
        fitted: published.fit.returns,
        tested: expected.returns,
        family: 'hyperbolic',
      });
      const { tests } = split.families.find(({ family }) => family === 'hyperbolic')!;
      for (const test of ['ks', 'ad', 'cvm'] as const) {
        expect(Math.abs(tests[test].statistic - expected[test].statistic)).toBeLessThan(0.001);
        expect(tests[test].p).toBeCloseTo(expected[test].p, 3);
      }
    },
  );

  // R: acf(x, 40)$acf at lags 1, 2 and 40, and Box.test(x, 10, "Ljung-Box").
  it.each([
    ['USD', 'returns', 4462, [-0.005380669279, -0.009785461053, 0.01720010015], 9.59406296, 0.4767992434],
    ['USD', 'squaredReturns', 4462, [0.1793924625, 0.08623725392, 0.07056779107], 448.866786, 0],
    ['USD', 'losses', 4479, [0.9536323926, 0.9070170729, -0.02548939923], 25964.88377, 0],
    ['RUB', 'returns', 2894, [0.1013414119, -0.06180101436, -0.009166272059], 85.13671964, 4.9e-14],
    ['RUB', 'squaredReturns', 2894, [0.332114711, 0.2312805753, 0.02603077899], 625.4363462, 0],
    ['RUB', 'losses', 2881, [0.9556580006, 0.910372659, -0.02568965526], 18611.34474, 0],
  ] as const)(
    'give the autocorrelations of R for %s %s',
    async (currency, of, count, lagged, statistic, p) => {
      const found = valueOf((await diagnose(currency, 'assumptions')).assumptions!.autocorrelation[of]);
      expect(found.count).toBe(count);
      [1, 2, 40].forEach((lag, at) => expect(found.correlations[lag - 1]).toBeCloseTo(lagged[at], 9));
      expect(found.ljungBox.statistic).toBeCloseTo(statistic, 4);
      expect(found.ljungBox.p).toBeCloseTo(p, 9);
    },
  );

  it('give the rolling volatility of R, with its extremes kept through the thinning', async () => {
    const { points, overall } = valueOf((await diagnose('USD', 'assumptions')).assumptions!.volatility);
    const ascending = points.toSorted((a, b) => a.volatility - b.volatility);
    expect(ascending[0].volatility).toBeCloseTo(0.03234830414, 9);
    expect(ascending.at(-1)).toEqual({ date: '2009-01-15', volatility: expect.closeTo(0.2298555721, 9) });
    expect(points.at(-1)!.volatility).toBeCloseTo(0.09077845406, 9);
    expect(overall).toBeCloseTo(0.1019493534, 9);
  });
});

describe.skipIf(!hasShared)('the tail fits on ECB rates', () => {
  // R's evd: fgev and fpot.
  it.each([
    [
      'gev',
      10,
      { location: 0.0042487407, scale: 0.0275920722, shape: -0.16623594 },
      { location: 0.0013977284, scale: 0.000934207, shape: 0.01643482 },
    ],
    [
      'gev',
      60,
      { location: 0.0338803313, scale: 0.0217828358, shape: -0.087749 },
      { location: 0.0027610525, scale: 0.0018923045, shape: 0.05910379 },
    ],
    [
      'pot',
      0.7,
      { threshold: 0.01432287, scale: 0.0212517783, shape: -0.11430402 },
      { scale: 0.0007266603, shape: 0.02085291 },
    ],
    [
      'pot',
      0.95,
      { threshold: 0.04764498, scale: 0.0176181477, shape: -0.0985321 },
      { scale: 0.0014723669, shape: 0.0506276 },
    ],
  ] as const)(
    'give the estimates and standard errors of R for %s at %s',
    async (kind, at, params, errors) => {
      const fit = (await diagnose('USD', 'tails')).tails![kind].sweep.find((point) => point.at === at)!.fit!;
      for (const [name, value] of Object.entries(params))
        expect(fit.law.params[name] / value).toBeCloseTo(1, 3);
      for (const [name, value] of Object.entries(errors))
        expect(fit.standardErrors[name]! / value).toBeCloseTo(1, 2);
    },
  );

  it.each([
    ['standard', 'factor'],
    ['direct', 'directFactor'],
  ])('pass through the reference factors under the %s convention', async (evtConvention, name) => {
    const { tails } = await diagnose('GBP', 'tails', { evtConvention });
    const [expected] = stressReference('GBP').horizons;
    expect(tails!.gev.sweep.find(({ at }) => at === 30)!.factor).toBeCloseTo(expected.gev[name], 3);
    expect(tails!.pot.sweep.find(({ at }) => at === 0.85)!.factor).toBeCloseTo(expected.pot[name], 3);
  });
});

describe.skipIf(!hasShared)('the other panels on ECB rates', () => {
  it('trace the rouble’s factor to one day beyond the data, and the dollar’s to many', async () => {
    const explanation = async (currency) => {
      const options = diagnosticsAnalysis.options.parse({ ...WINDOW, currency });
      const sections = diagnosticsAnalysis.present(await diagnose(currency, 'fit'), options);
      return JSON.stringify(sections.find(({ id }) => id === 'summary'));
    };
    expect(await explanation('RUB')).toMatch(
      /Student t law with 1\.\d\d degrees.*in essence that one day, and it lies beyond the data/,
    );
    expect(await explanation('USD')).toMatch(/builds up over several of the 30 days/);
    expect((await diagnose('RUB', 'fit')).warnings.map(({ code }) => code)).toContain('heavy-tail');
  });

  it('give the reference factors for both sides', async () => {
    const { comparisons } = await diagnose('USD', 'comparisons', { horizons: [1], methods: ['exact'] });
    const [depreciation, appreciation] = comparisons!.sides.map(({ factors }) => factors[0].factor);
    expect(depreciation).toBeCloseTo(stressReference('USD').horizons[0].exact, 4);
    expect(appreciation).toBeCloseTo(stressReference('USD', 'appreciation').horizons[0].exact, 4);
  });
});
