import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ecbData, seriesOfChanges } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import type { GarchModel } from '../factors/methods/garch-estimate';
import type { MethodOutput } from '../factors/methods/method';
import { runMethod, stressMethod } from '../factors/methods/registry';
import { methodSettings, type MethodSettings } from '../factors/options';
import { computeHere } from '../compute';
import { randomStream } from '../math/random';
import { mean } from '../math/statistics';
import { seriesFor } from '../rates/crosses';
import { dailyReturns, inWindow } from '../rates/returns';
import type { RateSeries } from '../rates/series';
import { fitGarch, MAX_PERSISTENCE } from './fit';
import { plainLaw, robustLaw } from './laws';
import { garchDeviance } from './likelihood';
import { GARCH_PARAMETERS, persistenceOf, type GarchParams } from './model';

const TRUE = { mean: 1e-4, omega: 8e-7, alpha: 0.06, gamma: 0, beta: 0.92, df: 7 };

function simulated(count: number, { mean, omega, alpha, gamma, beta, df }: GarchParams = TRUE): Float64Array {
  const random = randomStream(1, 'garch test');
  let variance = omega / (1 - alpha - gamma / 2 - beta);
  return Float64Array.from({ length: count }, () => {
    const error = Math.sqrt((variance * (df - 2)) / (2 * random.gamma(df / 2))) * random.normal();
    variance = omega + beta * variance + (alpha + (error < 0 ? gamma : 0)) * error * error;
    return mean + error;
  });
}

const seriesOf = (returns: Float64Array): RateSeries =>
  seriesOfChanges(
    'USD',
    returns.map((y) => -y),
  );
const ecb = (currency: string, to: string): RateSeries =>
  inWindow(seriesFor(ecbData(), 'EUR', currency), { to });

function estimate(
  method: string,
  series: RateSeries,
  settings: Partial<MethodSettings> = {},
  horizons = [1],
) {
  const request = { series, side: 'depreciation' as const, horizons, confidences: [0.99985] };
  const full = methodSettings({ paths: 100_000, ...settings });
  return runMethod(method, { ...request, settings: full }, computeHere) as Promise<MethodOutput<GarchModel>>;
}

describe('the GARCH fit', () => {
  it.skipIf(!hasShared)('matches the reference on the dollar', () => {
    const expected =
      reference<Record<string, GarchParams>>('tails')[
        'garch on USD depreciation returns, 1999-01-03 to 2016-07-31'
      ];
    const { params } = fitGarch(dailyReturns(ecb('USD', '2016-07-31'), 'depreciation').values, 'plain');
    expect(params.alpha).toBeCloseTo(expected.alpha, 3);
    expect(params.beta).toBeCloseTo(expected.beta, 3);
    for (const name of ['mean', 'omega', 'df'] as const)
      expect(params[name] / expected[name]).toBeCloseTo(1, 1);
  });

  it('recovers known parameters within three standard errors', () => {
    const { params, standardErrors } = fitGarch(simulated(8000), 'plain');
    expect(standardErrors!.alpha).toBeLessThan(0.01);
    for (const name of GARCH_PARAMETERS) {
      expect(Math.abs(params[name] - TRUE[name]), name).toBeLessThanOrEqual(3 * standardErrors![name]);
    }
  });

  it('finds that losses raise the volatility more than gains', () => {
    const { params, standardErrors } = fitGarch(
      simulated(8000, { ...TRUE, alpha: 0.02, gamma: 0.08 }),
      'robust',
    );
    expect(params.gamma).toBeGreaterThan(3 * standardErrors!.gamma);
    expect(Math.abs(params.gamma - 0.08)).toBeLessThan(3 * standardErrors!.gamma);
  });

  it('does not depend on units', () => {
    const returns = simulated(1500);
    const [small, large] = [1, 1000].map(
      (unit) =>
        fitGarch(
          returns.map((y) => y * unit),
          'plain',
        ).params,
    );
    expect(large.alpha).toBeCloseTo(small.alpha, 5);
    expect(large.omega / small.omega / 1e6).toBeCloseTo(1, 3);
  });

  it('stops at the limit on persistence, and then gives no standard errors', () => {
    const fit = fitGarch(
      simulated(2000).map((y, day) => y * Math.exp(day / 300)),
      'plain',
    );
    expect(persistenceOf(fit.params)).toBeCloseTo(MAX_PERSISTENCE, 9);
    expect(fit.standardErrors).toBeNull();
  });

  it('has the gradient that differences give', () => {
    const returns = simulated(300).map((y) => 150 * y);
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const anyParams = fc.record({
      mean: between(-0.2, 0.2),
      omega: between(0.01, 0.3),
      alpha: between(0.01, 0.15),
      gamma: between(0, 0.1),
      beta: between(0.5, 0.8),
      df: between(3, 20),
    });
    const agrees = fc.property(anyParams, fc.constantFrom(3, Infinity), (params, cap) => {
      const { slopes } = garchDeviance(returns, params, cap);
      for (const name of GARCH_PARAMETERS) {
        const at = (step: number) =>
          garchDeviance(returns, { ...params, [name]: params[name] + step }, cap).value;
        expect((at(1e-7) - at(-1e-7)) / 2e-7).toBeCloseTo(slopes[name], 3);
      }
    });
    fc.assert(agrees, { seed: 1, numRuns: 30 });
  });
});

describe('the laws that paths are drawn from', () => {
  const returns = simulated(2000);

  it.each([plainLaw, robustLaw])('start from any day of the history, or from the latest', (lawOf) => {
    expect(lawOf(returns, TRUE, 'cycle').startVariances).toHaveLength(returns.length);
    expect(lawOf(returns, TRUE, 'today').startVariances).toHaveLength(1);
  });

  it('plain residuals are centred, with unit variance', () => {
    const { shocks } = plainLaw(returns, TRUE, 'cycle');
    expect(mean(shocks)).toBeCloseTo(0, 12);
    expect(mean(shocks.map((z) => z * z))).toBeCloseTo(1, 12);
  });

  it('the robust law has no drift, and replays a crash at about its own size', () => {
    const law = robustLaw(
      returns.map((y, day) => (day === 900 ? -0.3 : y - 0.001)),
      TRUE,
      'cycle',
    );
    expect(law.mean + mean(law.jumps!) + mean(law.shocks)).toBeCloseTo(0, 12);
    expect(law.jumps![900]).toBeLessThan(-0.26);
    expect(law.jumps![900]).toBeGreaterThan(-0.3);
  });
});

describe.each(['garch', 'garch-robust'])('%s as a stress method', (method) => {
  // From a separate implementation in SciPy and C, with 40 million paths.
  const independent = {
    garch: { USD: [0.82824, 0.71759], CHF: [0.91815, 0.91518] },
    'garch-robust': { USD: [0.85974, 0.7833], CHF: [0.83451, 0.7811] },
  }[method]!;

  it.skipIf(!hasShared).each([
    ['USD', '2016-07-31'],
    ['CHF', '2016-12-31'],
  ] as const)('agrees with an independent simulation for %s', async (currency, to) => {
    const { estimates } = await estimate(method, ecb(currency, to), { paths: 1_000_000 }, [1, 3]);
    estimates.forEach(({ factor, low, high }, at) => {
      const standardError = (high! - low!) / (2 * 1.96);
      expect(Math.abs(factor! - independent[currency][at])).toBeLessThan(4 * standardError);
    });
  });

  it('from today, is harsher in a storm and milder in a calm', async () => {
    const factor = async (lately: number, garchStart: 'cycle' | 'today') => {
      const series = seriesOf(simulated(3000).map((y, day) => (day >= 2940 ? y * lately : y)));
      return (await estimate(method, series, { garchStart })).estimates[0].factor!;
    };
    expect(await factor(4, 'today')).toBeLessThan((await factor(4, 'cycle')) - 0.02);
    expect(await factor(0.2, 'today')).toBeGreaterThan((await factor(0.2, 'cycle')) + 0.02);
  });

  it('finds the clustering in the returns, and none in the residuals', async () => {
    const { model, estimates } = await estimate(method, seriesOf(simulated(3000)));
    expect(model!.ljungBox.squaredReturns.p).toBeLessThan(1e-6);
    expect(model!.ljungBox.squaredResiduals.p).toBeGreaterThan(0.05);
    expect(estimates[0].status).toBe('ok');
    const text = JSON.stringify(stressMethod(method).presentModel!(model, 'USD'));
    expect(text).toContain('No clustering of volatility is detected');
  });

  it('is rejected where the residuals are not Student t', async () => {
    const twoHumps = simulated(1500).map((y) => 0.01 * Math.sign(y) + y / 10);
    const [{ status, reason }] = (await estimate(method, seriesOf(twoHumps))).estimates;
    expect(status).toBe('rejected');
    expect(reason).toContain('standardised residuals');
  });

  it('says when the window is too short', async () => {
    const [{ factor, reason }] = (await estimate(method, seriesOf(simulated(200)))).estimates;
    expect(factor).toBeNull();
    expect(reason).toContain('at least 250 daily returns');
  });
});

it.skipIf(!hasShared)('warns that one day distorts plain GARCH for the franc', async () => {
  const { warnings } = await estimate('garch', ecb('CHF', '2016-12-31'));
  expect(warnings).toMatchObject([
    { code: 'heavy-tail', message: expect.stringContaining('15 January 2015') },
  ]);
});
