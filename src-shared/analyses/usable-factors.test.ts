import { describe, expect, it } from 'vitest';
import { dataOf, ecbData, seriesOfChanges } from '#testing/rates';
import { hasShared } from '#testing/shared-data';
import { toIso } from '../dates';
import { EXAMPLE_TRANSACTIONS } from '../deals/examples';
import { richCell } from '../document/blocks';
import { adoptedWarnings } from '../factors/adopted-warnings';
import { factorAt } from '../factors/factor-table';
import { whyImplausible } from '../factors/implausible';
import { stressOptions } from '../factors/options';
import { credibilityAt } from '../grid/present/peers';
import { randomStream } from '../math/random';
import { membersOf } from '../peers/groups';
import { imfPanel } from '../peers/imf-panel';
import { panelSeries } from '../peers/panel';
import type { RateData } from '../rates/series';
import { runHere } from './analysis';
import { backtestAnalysis } from './backtest/backtest.analysis';
import { changeAnalysis } from './change/change.analysis';
import { changeOptionsFor, type StressRun } from './change/options';
import { gridAnalysis } from './grid/grid.analysis';
import { reservesAnalysis } from './reserves/reserves.analysis';
import { reservesOptions } from './reserves/options';
import { resized } from './reserves/sizing';
import { adoptedTables } from './stress/present/summary';
import { stressAnalysis } from './stress/stress.analysis';

const random = randomStream(1, 'usable factors', 0);
const changes = (count: number, size: number) =>
  Array.from({ length: count }, () => size * (random.uniform() - 0.5));
/** PLN floats from 2000 to 2006, HUF has half a year, and RON's days are Cauchy. */
const DATA = dataOf(
  seriesOfChanges('PLN', changes(1600, 0.02)),
  seriesOfChanges('HUF', changes(125, 0.02)),
  seriesOfChanges(
    'RON',
    changes(1600, Math.PI).map((angle) => 0.0001 * Math.tan(angle)),
  ),
);
const stress = (options: object, data = [DATA]) =>
  runHere(stressAnalysis, { horizons: [3], ...options }, data);
const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);

/** The emerging group's real history, with every move against the euro doubled. */
async function wilderPanel(): Promise<RateData> {
  const panel = await imfPanel();
  const series = membersOf('emerging').map((code) => panelSeries(panel, 'EUR', code));
  const source = { hash: 'wilder', name: 'Our panel', version: 1 };
  return {
    ...dataOf(...series.map((each) => ({ ...each, rates: each.rates.map((rate) => rate ** 2) }))),
    source,
  };
}

describe('credibility', () => {
  it('weighs its own factor and its peers’ by the length of its history, whatever the seed', async () => {
    const options = { currencies: ['PLN'], methods: ['peers', 'credibility'] };
    const result = await stress(options);
    const [peers, { factor, blend }] = result.factors;
    const weight = 3 / (3 + 1601 / 252);
    expect(blend).toMatchObject({ peers: peers.factor, weight });
    expect(factor).toBeCloseTo(Number(blend?.own) ** (1 - weight) * Number(peers.factor) ** weight, 12);
    expect((await stress({ ...options, seed: 7, paths: 100 })).factors).toEqual(result.factors);
    const sections = stressAnalysis.present(result, stressOptions.parse({ ...options, horizons: [3] }));
    expect(JSON.stringify(sections)).toContain('With 6.4 years of quotes the peers weigh 32%');
  });

  it('is the peers’ factor with little history or none, and warns of a currency in no group', async () => {
    const result = await stress({
      currencies: ['HUF', 'MXN', 'XYZ'],
      methods: ['exact', 'peers', 'credibility'],
    });
    const of = (method: string) =>
      result.factors.filter((cell) => cell.method === method).map(({ factor }) => factor);
    expect(of('credibility')).toEqual(Array(3).fill(of('peers')[0]));
    expect(of('exact').slice(1)).toEqual([null, null]);
    expect(result.warnings.filter(({ code }) => code === 'no-group').map(({ currency }) => currency)).toEqual(
      ['XYZ'],
    );
    await expect(stress({ currencies: ['MXN'], methods: ['exact'] })).rejects.toThrow('no rates for MXN');
  });

  it('is its own factor, with a warning, where the panel lacks the base', async () => {
    const result = await stress({ base: 'XYZ', methods: ['credibility'] }, [
      dataOf({ ...DATA.series[0], base: 'XYZ' }),
    ]);
    expect(result.factors[0].factor).toBe(result.factors[0].blend?.own);
    expect(codesOf(result)).toContain('no-peers');
  });
});

describe('the team’s own peers', () => {
  const options = { currencies: ['MXN'], methods: ['peers'] };
  const factorOf = async (more: object, data?: RateData[]) =>
    Number((await stress({ ...options, ...more }, data)).factors[0].factor);

  it('follow its groups, and a currency’s own choice of group', async () => {
    const advanced = await factorOf({ currencies: ['JPY'] });
    expect(await factorOf({ choices: { MXN: { group: 'advanced' } } })).toBe(advanced);
    expect(await factorOf({ groups: { MXN: 'advanced' } })).toBe(
      await factorOf({ currencies: ['JPY'], groups: { MXN: 'advanced' } }),
    );
    expect(await factorOf({ groups: { MXN: 'advanced' } })).not.toBe(advanced);
  });

  it('come from its panel, in a run, a comparison and a grid', async () => {
    const panel = await wilderPanel();
    const own = await factorOf({}, [DATA, panel]);
    expect(own).toBeLessThan((await factorOf({})) - 0.05);

    const runOn = async (data: RateData[]) =>
      ({
        id: 1,
        version: '1',
        sources: data.map(({ source }) => source),
        options: stressOptions.parse({ ...options, horizons: [3] }),
        result: await stress(options, data),
      }) as StressRun;
    const compared = changeOptionsFor(await runOn([DATA]), await runOn([DATA, panel]), 0.01);
    const [change] = (await runHere(changeAnalysis, compared, [DATA, DATA, panel])).changes;
    expect(change.causes).toMatchObject({ options: change.change, revisedData: 0 });

    const policy = { currencies: ['MXN'], horizons: [3], panel: 'Our panel' };
    const grid = await runHere(gridAnalysis, { policy }, [DATA, panel]);
    const credibility = credibilityAt(grid, { currency: 'MXN', side: 'depreciation', rating: 'AA' });
    expect(credibility?.cells[0].blend).toEqual({ own: null, peers: own, weight: 1 });
    await expect(runHere(gridAnalysis, { policy }, [DATA])).rejects.toThrow('"Our panel", was not given');
  });

  it('are cut at a backtest’s split', async () => {
    const [split, panel] = ['2003-12-31', await wilderPanel()];
    const spoilt = panel.series.map((each) => ({
      ...each,
      rates: each.rates.map((rate, at) => (toIso(each.days[at]) > split ? rate * (1 + (at % 5)) : rate)),
    }));
    const asked = { currencies: ['PLN'], methods: ['peers', 'credibility'], horizons: [3] };
    const { results } = await runHere(backtestAnalysis, { ...asked, split }, [
      DATA,
      { ...panel, series: spoilt },
    ]);
    const { factors } = await stress({ ...asked, to: split }, [DATA, panel]);
    expect(results.map(({ factor }) => factor)).toEqual(
      factors.map(({ factor }) => expect.closeTo(Number(factor), 6)),
    );
  });
});

describe('an implausible factor', () => {
  const settings = { methods: ['exact'], choices: { RON: { family: { id: 'cauchy', reason: 'Test' } } } };

  it('is under 0.01, or over three times both log losses', () => {
    const flagged = (factor: number, worst: number | null, peers: number | null) =>
      whyImplausible(factor, worst, peers) !== undefined;
    expect([
      flagged(0.511, 0.8, 0.9),
      flagged(0.511, 0.9, 0.8),
      flagged(0.009, 0.009, 0.009),
      flagged(0.7, null, 0.9),
    ]).not.toContain(false);
    expect([flagged(0.513, 0.8, 0.9), flagged(0.513, 0.9, 0.8), flagged(0.011, 0.9, null)]).not.toContain(
      true,
    );
  });

  it('is struck out and warned of, until it is overridden', async () => {
    const options = stressOptions.parse({ ...settings, currencies: ['RON'], horizons: [3] });
    const result = await stress(options);
    const toneIn = (table: typeof result) => richCell(adoptedTables(table, options)[0].rows[0][1]).tone;
    expect(result.ratings.map(({ implausible }) => implausible !== undefined)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect([toneIn(result), codesOf(result).includes('implausible')]).toEqual(['struck', true]);
    const mended = { ...result, overrides: [{ currency: 'RON', horizon: 3, factor: 0.7, reason: 'Judged' }] };
    expect(toneIn(mended)).toBe('highlight');
    expect(codesOf({ warnings: adoptedWarnings(mended, 'RON') })).not.toContain('implausible');
  });

  it('sizes nothing, in a pool’s run or in a report, unless it is overridden', async () => {
    const transaction = {
      ...EXAMPLE_TRANSACTIONS[0],
      currency: 'RON',
      rating: 'AA',
      maturityMonths: 3,
      fxOverride: undefined,
    };
    const size = (more: object) =>
      runHere(reservesAnalysis, { transaction, stress: settings, ...more }, [DATA]);
    const struck = await size({});
    expect([struck.fx.valueStressed, struck.agencies[0].guaranteeStressed]).toEqual([null, null]);
    expect(codesOf(struck).filter((code) => code === 'implausible')).toHaveLength(2);

    const fxOverride = {
      base: 'EUR',
      currency: 'RON',
      depreciationFactor: 0.7,
      appreciationFactor: 0.8,
      reason: 'Judged',
    };
    const mended = await size({ transaction: { ...transaction, fxOverride } });
    expect(mended.agencies[0].guaranteeStressed).toBeCloseTo(
      Number(mended.agencies[0].guaranteeAtSpot) / 0.8,
      3,
    );
    expect(codesOf(mended)).not.toContain('implausible');

    const options = reservesOptions.parse({ transaction, stress: { methods: ['peers'] } });
    const table = await stress({ ...settings, currencies: ['RON'], side: 'appreciation' });
    const onReport = (pool: typeof struck, from: Parameters<typeof factorAt>[0]) =>
      resized(pool, options, (side, confidence) => {
        const cell = factorAt(from, { currency: 'RON', horizon: 3, side, confidence });
        return cell && { ...cell, table: from, run: 1 };
      });
    const unsized = onReport(await size(options), table);
    expect([unsized?.agencies[0].guaranteeStressed, unsized?.warnings[0].code]).toEqual([
      null,
      'implausible',
    ]);
    const overridden = onReport(struck, {
      ...table,
      overrides: [{ currency: 'RON', horizon: 3, factor: 0.8, reason: 'Judged' }],
    });
    expect(overridden?.agencies[0].guaranteeStressed).toBe(mended.agencies[0].guaranteeStressed);
  });
});

it('sizes a pool in a currency with no rates on its peers, given a spot rate', async () => {
  const transaction = { ...EXAMPLE_TRANSACTIONS[0], currency: 'MXN', fxOverride: undefined };
  const size = (more: object) =>
    runHere(
      reservesAnalysis,
      { transaction: { ...transaction, ...more }, stress: { methods: ['credibility'] } },
      [DATA],
    );
  expect(codesOf(await size({}))).toContain('no-spot');
  const { fx, agencies } = await size({
    fxOverride: { base: 'EUR', currency: 'MXN', spot: 20, reason: 'Quoted' },
  });
  expect(agencies[0].guaranteeStressed).toBe(
    Number(agencies[0].guaranteeAtSpot) / Number(fx.model.appreciation.factor),
  );
});

it.skipIf(!hasShared)('names the anchor of a peg, from the data or else the panel', async () => {
  const anchors = async (base: string, currencies: string[]) =>
    (await stress({ base, currencies, methods: ['peers'] }, [ecbData()])).warnings
      .filter(({ code }) => code === 'peg')
      .map(({ currency, values }) => `${currency} ${(values as { anchor: string }).anchor}`);
  expect(await anchors('EUR', ['DKK', 'HKD', 'AED', 'SAR', 'JPY', 'CLP'])).toEqual([
    'DKK EUR',
    'HKD USD',
    'AED USD',
    'SAR USD',
  ]);
  expect(await anchors('GBP', ['DKK', 'XOF', 'USD'])).toEqual(['DKK EUR', 'XOF EUR']);
});
