import { describe, expect, it } from 'vitest';
import { dataOf, ecbData, seriesOfChanges } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { toDay } from '../../dates';
import { parseInput } from '../../fields';
import { randomStream } from '../../math/random';
import { inWindow } from '../../rates/returns';
import type { RateData, RateSeries } from '../../rates/series';
import { runHere } from '../analysis';
import { STRESS_METHODS } from '../../factors/methods/registry';
import { stressAnalysis } from '../stress/stress.analysis';
import { backtestAnalysis } from './backtest.analysis';
import { evidenceField } from '../../factors/evidence/evidence';
import { evidenceOf } from './evidence-of';
import { leaderOf, verdictNotes } from './league';
import type { BacktestResult, BacktestRow } from './result';
import { howItFared } from '../../factors/evidence/track-record';

const EVERY_METHOD = STRESS_METHODS.map(({ id }) => id);
const QUICK = { horizons: [1], methods: ['historical'], paths: 20_000 };

/** Weekdays from January 2000 to the middle of 2008. */
function walk(currency: string, crashOn = -1): RateSeries {
  const random = randomStream(3, currency);
  const change = (day: number) =>
    day === crashOn ? 0.3 : (0.005 * random.normal()) / Math.sqrt(random.gamma(3) / 3);
  return seriesOfChanges(
    currency,
    Array.from({ length: 2200 }, (_, day) => change(day)),
  );
}

const backtest = (options: object, data: RateData = dataOf(walk('USD'))): Promise<BacktestResult> =>
  runHere(backtestAnalysis, { ...QUICK, ...options }, [data]);

describe.skipIf(!hasShared)('on the ECB history', () => {
  it('a split matches the reference', async () => {
    const expected = reference<(BacktestRow & { split: string })[]>('backtest');
    const options = { currencies: ['USD', 'GBP', 'SEK', 'BRL'], horizons: [1, 3], methods: ['exact'] };
    const { results } = await backtest({ ...options, split: '2016-07-31' }, ecbData());
    expect(results).toMatchObject(
      expected.map(({ split, factor, worst, ...counts }) => ({
        ...counts,
        factor: expect.closeTo(factor!, 4),
        worst: expect.closeTo(worst!, 8),
        calibrations: [{ split }],
      })),
    );
  });

  it('a walk-forward of Historical gives the row of the independent prototype', async () => {
    const currencies =
      'USD JPY GBP CHF SEK NOK AUD CAD NZD ZAR PLN HUF CZK KRW SGD TRY BRL MXN RUB INR'.split(' ');
    const walkForward = { years: 3, firstYear: 2004, lastYear: 2022 };
    const { pooled, years } = await backtest({ currencies, horizons: [1, 3, 6], walkForward }, ecbData());
    expect(pooled[0]).toMatchObject({
      windows: 288_429,
      breaches: 1672,
      timesNominal: expect.closeTo(38.6, 1),
      pinball: expect.closeTo(2.48e-4, 6),
      meanFactor: expect.closeTo(0.818, 3),
    });
    expect(years.reduce((sum, { windows }) => sum + windows, 0)).toBe(288_429);
  });

  it('no window and no line spans the gap in the króna', async () => {
    const { results, currencies } = await backtest(
      { currencies: ['ISK'], walkForward: { years: 3, firstYear: 2007 } },
      ecbData(),
    );
    expect(results[0].calibrations.slice(0, 4).map(({ windows }) => windows > 0)).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(currencies[0].realised[0].factors.filter((factor) => factor === null)).toHaveLength(1);
  });
});

describe('a calibration never sees the future', () => {
  const split = '2004-12-31';
  const changedFrom = (date: string): RateData => {
    const { days, rates, ...pair } = walk('USD');
    const changed = rates.map((rate, at) =>
      days[at] >= toDay(date) ? rate * 1.5 * Math.exp(0.1 * Math.sin(at) + at / 5000) : rate,
    );
    return dataOf({ ...pair, days, rates: changed });
  };
  const factorsAt = ({ results }: BacktestResult, at: number) =>
    results.map(({ calibrations }) => calibrations[at].factor);

  it.each([
    ['a split', { split }],
    [
      'a walk-forward from today’s volatility',
      { walkForward: { years: 2, firstYear: 2004 }, garchStart: 'today' },
    ],
  ])('in %s, for any method', async (_, design) => {
    const options = { ...design, methods: EVERY_METHOD };
    const [real, other] = [await backtest(options), await backtest(options, changedFrom('2005-01-01'))];
    expect(factorsAt(real, 0)).not.toContain(null);
    expect(factorsAt(other, 0)).toEqual(factorsAt(real, 0));
    expect(other.results[0].worst).not.toBe(real.results[0].worst);
  });

  it('but does see the quote of the split date itself', async () => {
    const [real, other] = [await backtest({ split }), await backtest({ split }, changedFrom(split))];
    expect(other.results[0].factor).toBeLessThan(real.results[0].factor!);
  });

  it('so its factors are those of a study that ends on the split date', async () => {
    const options = { ...QUICK, methods: EVERY_METHOD };
    const study = await runHere(stressAnalysis, { ...options, to: split }, [dataOf(walk('USD'))]);
    expect(factorsAt(await backtest({ ...options, split }), 0)).toEqual(
      study.factors.map(({ factor }) => factor),
    );
  });
});

describe('too little history', () => {
  it.each([
    [{ split: '1999-01-01' }, 'split', '0 daily returns up to 1 January 1999'],
    [{ split: '2000-06-30' }, 'split', 'a calibration needs 250'],
    [{ split: '2008-06-01' }, 'split', 'no whole window of 1 month'],
    [{ split: '2020-01-01' }, 'split', 'no quote follows the split date'],
    [
      { walkForward: { years: 1, firstYear: 2001, lastYear: 2002 } },
      'walkForward.firstYear',
      'not calibrated in 2001 and 2002',
    ],
    [{ walkForward: { years: 1, firstYear: 2008 } }, 'walkForward.firstYear', 'Choose an earlier first year'],
    [
      { walkForward: { years: 1, firstYear: 2005, lastYear: 2004 } },
      'walkForward.lastYear',
      'before the first',
    ],
    [{}, 'split', 'either a split date or a walk-forward'],
    [{ split: '2004-12-31', mostPrudentOf: ['gev', 'none'] }, 'mostPrudentOf', 'no method "none"'],
  ])('%j is refused beside its field', async (options, field, text) => {
    await expect(async () => backtest(options)).rejects.toMatchObject({
      field,
      message: expect.stringContaining(text),
    });
  });

  it('in one currency costs only its own rows, which say why', async () => {
    const data = dataOf(
      walk('USD'),
      inWindow(walk('GBP'), { from: '2004-09-01' }),
      inWindow(walk('SEK'), { to: '2005-03-31' }),
    );
    const options = { split: '2004-12-31', currencies: ['USD', 'GBP', 'SEK'], horizons: [1, 6] };
    const result = await backtest(options, data);
    expect(result.results.map(({ factor, windows }) => [factor !== null, windows > 0])).toEqual([
      [true, true],
      [true, true],
      [false, false],
      [false, false],
      [true, true],
      [true, false],
    ]);
    expect(result.results[2]).toMatchObject({
      status: 'unavailable',
      worst: null,
      reason: expect.stringContaining('needs 250'),
    });
    expect(result.results[5].reason).toContain('no whole window of 6 months');
    const sections = backtestAnalysis.present(result, parseInput(backtestAnalysis.options, options));
    expect(JSON.stringify(sections)).not.toMatch(/NaN|undefined|Infinity/);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it('delays a currency’s entry to a walk-forward', async () => {
    const { results, warnings } = await backtest({ walkForward: { years: 2, firstYear: 2001 } });
    expect(results[0].calibrations.map(({ split }) => split)).toEqual([
      '2003-12-31',
      '2005-12-31',
      '2007-12-31',
    ]);
    expect(warnings).toMatchObject([
      { code: 'short-history', message: expect.stringContaining('joins at the end of 2003') },
    ]);
  });
});

describe('choosing a method', () => {
  const options = {
    split: '2004-12-31',
    methods: ['exact'],
    mostPrudentOf: ['exact', 'historical'],
    horizons: [1, 3],
  };
  const crashed = () => backtest(options, dataOf(walk('USD', 1800)));
  const named = (...ids: string[]) => STRESS_METHODS.filter(({ id }) => ids.includes(id));

  it('the most prudent of several takes the lowest factor of each calibration', async () => {
    const { results } = await crashed();
    expect(results.slice(0, 3).map(({ method }) => method)).toEqual(['exact', 'historical', 'most-prudent']);
    expect(results[2].factor).toBe(Math.min(results[0].factor!, results[1].factor!));
    // The crash is on a Tuesday, and 21 weekdays lie in the 30 days before one.
    expect(results[2]).toMatchObject({ breaches: 21, episodes: 1 });
  });

  it('a method that missed windows cannot lead, and a calm test is said to decide nothing', async () => {
    const result = await backtest(options);
    const [first, ...rest] = result.pooled;
    const pooled = [{ ...first, windows: 10, pinball: 0 }, ...rest];
    expect(leaderOf({ ...result, pooled })?.method).not.toBe(first.method);
    expect(verdictNotes(result)[1].lead).toBe('Too little happened to choose on.');
  });

  it('a redenomination is pointed out before anything is chosen', async () => {
    const series = walk('VES');
    const rates = series.rates.map((rate, at) => (at > 1800 ? rate / 1000 : rate));
    const result = await backtest({ split: '2004-12-31' }, dataOf({ ...series, rates }));
    expect(result.warnings).toMatchObject([
      { code: 'suspect-quotes', message: expect.stringContaining('28 November 2006') },
    ]);
    expect(verdictNotes(result)[1].lead).toBe('Check the data first.');
  });

  it('the sentence cites the team’s own backtest where it covers the method', async () => {
    const run = { id: 7, result: await crashed(), options: parseInput(backtestAnalysis.options, options) };
    const evidence = parseInput(evidenceField, evidenceOf(run));
    expect(howItFared(named('exact', 'historical'), evidence)).toMatch(
      /^In backtest run 7 \(USD against EUR, depreciation; 1 and 3 months; 2005 to 2008\), the most prudent of Exact and Historical was breached/,
    );
    expect(howItFared(named('exact', 'gev'), evidence)).toContain(
      'adding GEV can only make the factors more prudent',
    );
    expect(howItFared(named('gev'), evidence)).toContain('not this run’s data');
  });

  it('and otherwise the reference backtest, which covers every method', () => {
    expect(howItFared(named('exact'))).toContain(
      '15.7 times as often as 99.985% promises (680 of 288,429 windows',
    );
    for (const id of EVERY_METHOD) expect(howItFared(named(id))).toContain('reference backtest');
    expect(howItFared(named('garch-robust'))).toContain('designed on that set');
    expect(howItFared([{ id: 'new', label: 'New' }])).toContain('no backtest of New');
  });
});
