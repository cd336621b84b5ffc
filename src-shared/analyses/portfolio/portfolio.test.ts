import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataOf, ecbData, seriesOfChanges } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { computeHere, type Compute } from '../../compute';
import { money } from '../../document/format';
import { parseInput } from '../../fields';
import { randomStream } from '../../math/random';
import { sum } from '../../math/statistics';
import type { RateData } from '../../rates/series';
import { runHere } from '../analysis';
import { stressAnalysis } from '../stress/stress.analysis';
import { LargestRows, rowsAbove } from './largest-rows';
import { portfolioAnalysis } from './portfolio.analysis';
import type { PortfolioResult } from './result';

function optionsOf(amounts: Record<string, number>, options: object) {
  const positions = Object.entries(amounts).map(([currency, amount]) => ({ currency, amount }));
  return parseInput(portfolioAnalysis.options, { positions, days: [1], months: [], paths: 5000, ...options });
}

/** Every run in this file is also drawn, and held to having no NaN or infinity. */
async function run(data: RateData, amounts: Record<string, number>, given: object = {}) {
  const options = optionsOf(amounts, given);
  const result = await runHere(portfolioAnalysis, options, [data]);
  const text = JSON.stringify([result, portfolioAnalysis.present(result, options)], (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    return value;
  });
  expect(text).not.toMatch(/NaN|undefined|∞/);
  return result;
}

function noise(name: string, count = 700, size = 0.006) {
  const random = randomStream(5, name);
  return Float64Array.from({ length: count }, () => size * random.normal());
}

const dollar = seriesOfChanges('USD', noise('USD'));
const MADE_UP = dataOf(
  dollar,
  seriesOfChanges('GBP', noise('GBP')),
  seriesOfChanges('BGN', new Float64Array(700)),
);
const codesOf = ({ warnings }: PortfolioResult) => warnings.map(({ code }) => code);
const expectNear = (found: number | null, expected: number, share: number) =>
  expect(Math.abs(Number(found) / expected - 1)).toBeLessThan(share);

describe('history that was worse than the headline', () => {
  // Calm but for one month's slide, which independent days cannot reproduce.
  const slide = noise('USD', 1500, 0.003).map((y, day) => (day >= 700 && day < 730 ? y + 0.006 : y));
  const data = dataOf(seriesOfChanges('USD', slide));
  const given = { days: [20], methods: ['t-copula'] };
  const worse = ({ warnings }: PortfolioResult) => warnings.filter(({ code }) => code === 'history-worse');

  it('is warned of with both figures, although Historical was not chosen', async () => {
    const result = await run(data, { USD: 1e6 }, given);
    const losses = Array.from(
      { length: 1481 },
      (_, day) => -1e6 * Math.expm1(-sum(slide.slice(day, day + 20))),
    );
    const seen = losses.sort((a, b) => a - b)[Math.ceil(0.99 * 1481) - 1];
    expect(worse(result).map(({ finding }) => finding)).toEqual([
      `Over 20 days, the historical VaR of these positions is ${money('EUR', seen)}, against ${money('EUR', result.risk[0].var)} by the t copula method.`,
    ]);
  });

  it('follows the method that is shown, and is drawn once', async () => {
    const both = { ...given, methods: ['historical', 't-copula'] };
    const result = await run(data, { USD: 1e6 }, both);
    const drawn = (method: string, shown = result) => {
      const options = optionsOf({ USD: 1e6 }, { ...both, focus: { method, horizon: 20, unit: 'days' } });
      return portfolioAnalysis
        .present(shown, options)[0]
        .blocks.filter(({ id }) => id?.includes('history-worse'));
    };
    expect(drawn('t-copula')).toHaveLength(1);
    expect(drawn('historical')).toEqual([]);
    expect(drawn('t-copula', { ...result, pastVar: undefined, warnings: [] })).toEqual(drawn('t-copula'));
  });

  it('is not warned of where the model is the harsher', async () => {
    expect(
      worse(
        await run(
          data,
          { USD: -1e6 },
          { ...given, days: [], months: [1], daysPerMonth: 31, confidence: 0.999 },
        ),
      ),
    ).toEqual([]);
  });
});

it('warns of a redenomination, which it takes for a loss', async () => {
  const broken = dataOf(seriesOfChanges('USD', noise('USD').with(300, Math.log(1000))));
  const observed = { methods: ['historical'] };
  expect(codesOf(await run(broken, { USD: 1e6 }, observed))).toContain('suspect-quotes');
  expect(codesOf(await run(MADE_UP, { USD: 1e6 }, observed))).not.toContain('suspect-quotes');
});

describe.skipIf(!hasShared)('on the ECB’s rates', () => {
  const to = '2016-07-31';

  it('matches the reference', async () => {
    type Case = { positions: Record<string, number>; from: string; to: string } & Record<
      'confidence' | 'observations' | 'var' | 'es',
      number
    >;
    for (const { positions, from, to, confidence, ...expected } of reference<Case[]>('portfolio')) {
      const { risk, observations } = await run(ecbData(), positions, {
        from,
        to,
        confidence,
        methods: ['historical'],
      });
      expect(observations).toBe(expected.observations);
      expect(risk[0].var).toBeCloseTo(expected.var, 2);
      expect(risk[0].es).toBeCloseTo(expected.es, 2);
    }
  });

  it('matches SciPy with a short position', async () => {
    const methods = ['historical', 'normal', 'pot', 'gev'];
    const result = await run(
      ecbData(),
      { USD: 6e6, GBP: 3e6, SEK: -1e6 },
      { to, methods, days: [1, 10], months: [3] },
    );
    // VaR and ES by horizon and method. SciPy integrated the quantile function for POT and GEV.
    const expected = [
      [121497.84, 160412.97, 111118.01, 127321.65, 124821.91, 159497.05, 137128.43, 174810.71],
      [361456.63, 485475.74, 350555.62, 401796.03, 371725.84, 480583.73, 432065.5, 530787.82],
      [737298.04, 796231.75, 1044380.37, 1198101.61, 742700.78, 799559.8, 876265.42, 919473.64],
    ].flat();
    result.risk
      .flatMap((row) => [row.var, row.es])
      .forEach((found, at) => expectNear(found, expected[at], 1e-5));
    // The last digit of a logarithm decides whether a few of the ten million pairs are ties.
    expect(result.dependence.tau[0][2]).toBeCloseTo(0.3526498, 6);
    expectNear(result.dependence.df, 5.50476, 1e-3);
    expect(result.scenarios.episodes[2].loss).toBeCloseTo(113431.12, 1);
    expect(result.backtest?.methods[0].coverage).toMatchObject({ windows: 3500, breaches: 38 });
  });

  it.each([
    ['USD', 1, 'depreciation'],
    ['GBP', -1, 'appreciation'],
  ])('gives %s alone its own stress factor', async (currency, sign, side) => {
    const shared = { to, confidence: 0.999 };
    const options = {
      ...shared,
      methods: ['gaussian-copula', 't-copula'],
      days: [],
      months: [1],
      paths: 200_000,
    };
    const { risk } = await run(ecbData(), { [currency]: sign * 1e6 }, options);
    const study = { ...shared, side, currencies: [currency], horizons: [1], methods: ['exact'] };
    const [{ factor }] = (await runHere(stressAnalysis, study, [ecbData()])).factors;
    const loss = 1e6 * (sign > 0 ? 1 - Number(factor) : 1 / Number(factor) - 1);
    for (const row of risk) {
      const standardError = (Number(row.high) - Number(row.low)) / 3.92;
      expect(Math.abs(Number(row.var) - loss)).toBeLessThan(4 * standardError);
      expect(row.factor).toBeCloseTo(Number(factor), 2);
      expect(row.diversification).toBe(0);
    }
  });

  it('warns of pegs and of a currency that shortens the history', async () => {
    const result = await run(ecbData(), { USD: 1e6, DKK: 1e6, BGN: -1e6, ISK: 1e6 }, { months: [3] });
    expect(result.warnings.filter(({ code }) => code === 'peg').map(({ currency }) => currency)).toEqual([
      'BGN',
      'DKK',
    ]);
    expect(result.warnings.find(({ code }) => code === 'common-history')?.message).toContain('EUR/ISK');
    expect(result.scenarios.episodes[1]).toMatchObject({ loss: null, note: expect.stringContaining('ISK') });
  });
});

describe('on made-up rates', () => {
  it('says that it is the base which has no quotes in an episode', async () => {
    const episodes = [{ name: 'ERM', start: '1992-09-01', end: '1992-09-30' }];
    const { scenarios } = await run(MADE_UP, { USD: 1e6 }, { episodes, methods: ['normal'] });
    expect(scenarios.episodes[0].note).toBe('The data has no quotes of the base, EUR, for these dates.');
  });

  it('has contributions that add up to ES under every method', async () => {
    const { risk } = await run(MADE_UP, { USD: 5e6, GBP: -2e6 }, { days: [1, 10] });
    expect(risk).toHaveLength(12);
    for (const { es, currencies } of risk)
      expectNear(sum(currencies.map((own) => Number(own.contribution))), Number(es), 1e-9);
  });

  it('simulates normal, independent currencies as the closed form has them', async () => {
    const options = { days: [10], methods: ['normal', 'gaussian-copula'], paths: 100_000 };
    const [closed, simulated] = (await run(MADE_UP, { USD: 1e6, GBP: -1e6 }, options)).risk;
    expectNear(simulated.var, Number(closed.var), 0.03);
    expectNear(simulated.diversification, 1 - Math.SQRT1_2, 0.15);
  });

  it('depends on neither the workers, the order of typing nor the other horizons', async () => {
    const options = { methods: ['t-copula'], paths: 20_000 };
    const alone = await run(MADE_UP, { USD: 1e6, GBP: 2e6 }, { ...options, days: [3] });
    let calls = 0;
    const outOfOrder: Compute = async (task, input) => {
      await new Promise((resolve) => setTimeout(resolve, (calls++ * 7) % 5));
      return computeHere(task, input);
    };
    const context = { data: [MADE_UP], compute: outOfOrder, workers: 5, progress() {}, partial() {} };
    const among = await portfolioAnalysis.run(
      optionsOf({ GBP: 2e6, USD: 1e6 }, { ...options, days: [1, 3, 9] }),
      context,
    );
    expect(among.risk[1]).toEqual(alone.risk[0]);
  });

  it('nets positions, values them at spot, and applies shocks', async () => {
    const positions = [
      { currency: 'USD', amount: 3e6 * dollar.rates[700], amountIn: 'currency' },
      { currency: 'usd', amount: -1e6 },
      { currency: 'EUR', amount: 2e6 },
    ];
    const shocks = [{ name: 'Fall', moves: { USD: -0.25, JPY: 0.1 } }];
    const { exposure, scenarios, risk } = await run(
      MADE_UP,
      {},
      { positions, shocks, methods: ['historical'] },
    );
    expect(exposure.net).toBeCloseTo(4e6, 3);
    expect(scenarios.shocks[0]).toMatchObject({
      loss: expect.closeTo(5e5, 3),
      note: expect.stringContaining('JPY'),
    });
    expect(risk[0].factor).toBeCloseTo(1 - Number(risk[0].var) / 4e6, 12);
  });

  it('lists worst windows that do not overlap', async () => {
    const { scenarios } = await run(
      MADE_UP,
      { USD: 1e6 },
      { days: [20], confidence: 0.9999, methods: ['historical'] },
    );
    const byDate = scenarios.worst[0].windows.toSorted((a, b) =>
      String(a.start).localeCompare(String(b.start)),
    );
    expect(byDate).toHaveLength(5);
    byDate.slice(1).forEach(({ start }, at) => expect(String(start) >= String(byDate[at].end)).toBe(true));
  });

  it('holds a currency that never moves fixed, and says so', async () => {
    const both = await run(MADE_UP, { USD: 1e6, BGN: 9e6 });
    expect(codesOf(both)).toEqual(expect.arrayContaining(['peg', 'held-fixed']));
    expect(both.risk.map((row) => row.var)).toEqual(
      (await run(MADE_UP, { USD: 1e6 })).risk.map((row) => row.var),
    );
    const { risk } = await run(MADE_UP, { BGN: 1e6 });
    expect(risk.map((row) => row.var)).toEqual([0, null, null, null, null, null]);
  });

  it('withholds the ES of a short position in a currency with no mean', async () => {
    const divisors = noise('divisors');
    const wild = seriesOfChanges(
      'ARS',
      noise('ARS').map((value, at) => Math.max(-0.5, Math.min(0.5, (0.001 * value) / divisors[at]))),
    );
    const { risk } = await run(dataOf(wild), { ARS: -1e6 }, { days: [30], methods: ['t-copula'] });
    expect(risk[0]).toMatchObject({
      var: expect.any(Number),
      es: null,
      note: expect.stringContaining('no ES'),
    });
  });

  it('backtests the copulas on request, from earlier days alone', async () => {
    const calmThenWild = dataOf(
      seriesOfChanges(
        'USD',
        noise('USD').map((value, at) => (at < 350 ? value : 3 * value)),
      ),
    );
    const { backtest } = await run(
      calmThenWild,
      { USD: 1e6 },
      { methods: ['t-copula'], backtestCopulas: true },
    );
    const { forecasts, coverage } = backtest!.methods[0];
    expectNear(forecasts[0], 2.326 * 6000, 0.15);
    expect(coverage?.binomial).toBeLessThan(1e-6);
  });

  it('gives a reason where the history is shorter than the horizon', async () => {
    const { risk, backtest } = await run(
      MADE_UP,
      { USD: 1e6 },
      { to: '2000-04-01', days: [], months: [6], methods: ['pot'] },
    );
    expect(risk[0]).toMatchObject({ status: 'unavailable', reason: expect.stringContaining('shorter') });
    expect(backtest).toBeNull();
  });

  it('gives no simulated figure where no path lies beyond it', async () => {
    const { risk } = await run(MADE_UP, { USD: 1e6 }, { confidence: 0.99985, methods: ['t-copula'] });
    expect(risk[0]).toMatchObject({ var: null, reason: expect.stringContaining('more paths') });
  });

  it.each([
    [{ USD: 1, GBP: 1 }, { to: '2000-01-20' }, /too little common history for GBP and USD/],
    [{ USD: 1 }, { from: '2020-01-01' }, /window is empty for USD/],
    [{ EUR: 1, USD: 0 }, {}, /no currency risk/],
    [{ XYZ: 1 }, {}, /no rates for XYZ/],
    [{ USD: 1 }, { methods: ['bestfit'] }, /no portfolio method "bestfit"/],
    [{ USD: 1 }, { confidence: 99 }, /confidence must lie/],
    [{ USD: 1 }, { paths: 1e9, confidence: 0.9 }, /Use about [\d,]+ paths/],
  ])('refuses %o with %o', (amounts, options, message) =>
    expect(run(MADE_UP, amounts, options)).rejects.toThrow(message),
  );
});

it('keeps the largest rows whatever the order of offering', () => {
  const chunk = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 5, maxLength: 30 });
  fc.assert(
    fc.property(fc.array(chunk, { minLength: 1 }), fc.integer({ min: 1, max: 5 }), (chunks, wanted) => {
      const largest = new LargestRows(wanted, 2);
      for (const keys of chunks)
        largest.offer(
          rowsAbove([Float64Array.from(keys), Float64Array.from(keys, (key) => key + 100)], largest.floor),
        );
      const worst = largest.ranked();
      const expected = chunks
        .flat()
        .sort((a, b) => b - a)
        .slice(0, wanted);
      expect(expected.map((_, place) => worst(place, 1) - 100)).toEqual(expected);
    }),
    { seed: 6 },
  );
});
