import { describe, expect, it } from 'vitest';
import { datasetsApi } from '#shared/api/datasets';
import { toIso } from '#shared/dates';
import { bookGridOf } from '#shared/deals/book-grid';
import { parseInput } from '#shared/fields';
import { correctingPairs } from '#shared/import/reading';
import { adjustmentBlocks } from '#shared/rates/adjustment-blocks';
import { seriesFor } from '#shared/rates/crosses';
import { findingsOf, wantsALook } from '#shared/rates/findings';
import { inWindow } from '#shared/rates/returns';
import { pairName } from '#shared/rates/series';
import { gridWorkspace } from '#testing/grids';
import { fileOf } from '#testing/reading';
import { sampleSeries } from '../import/sample';
import { deleteDataset, requireDataset } from '../store/datasets';
import { datasetHandlers } from './datasets';
import { commitImport, planImport } from './import';
import { loadRateData } from './rate-data';

const sample = { series: sampleSeries() };
const known = (pair, from = '2019-01-01', to = '2023-12-31') =>
  inWindow(seriesFor(sample, ...pair.split('/')), { from, to });

/** Each heading stands above a known series, times a factor. */
function csv(columns, window = []) {
  const all = Object.values(columns).map(([pair, factor = 1]) => [known(pair, ...window), factor]);
  const rows = Array.from(all[0][0].days, (day) => [
    toIso(day),
    ...all.map(([{ days, rates }, factor]) =>
      days.includes(day) ? (rates[days.indexOf(day)] * factor).toPrecision(6) : '',
    ),
  ]);
  return [['Date', ...Object.keys(columns)], ...rows].join('\n');
}

function desk() {
  const { services, db, dataset, build } = gridWorkspace();
  deleteDataset(db, dataset);
  const plan = (text, options = {}, name = 'rates.csv', into) =>
    planImport(services, { ...fileOf(text, name), options, remember: true, into });
  const store = async (...args) => commitImport(db, await plan(...args));
  const data = (id) => loadRateData(db, requireDataset(db, id).source);
  const ask = (name, id, fields) => {
    const input = { id, version: data(id).source.version, reason: 'Checked', ...fields };
    return datasetHandlers[name](parseInput(datasetsApi[name].input, input), { db });
  };
  const blocked = async () =>
    (await build()).grid.checks
      .filter(({ code, blocking }) => blocking && code === 'suspect-quotes')
      .map(({ currency }) => currency);
  return { plan, store, data, ask, blocked, build };
}

describe('a likely misread', () => {
  it.each([
    ['EUR/USD', 'USD/EUR', 1, 'USD/EUR'],
    ['JPY/CHF', 'JPY/CHF', 100, '100 JPY/CHF'],
    ['CHF/JPY', 'JPY/CHF', 100, '100 JPY/CHF'],
    ['EUR/BGN', 'EUR/USD', 1, 'EUR/USD'],
    ['USD/NOK', 'USD/DKK', 1, 'USD/DKK'],
  ])(
    'is found in %s that holds %s times %d, and its correction reads the file rightly',
    async (heading, pair, factor, right) => {
      const { plan } = desk();
      const text = csv({ [heading]: [pair, factor] });
      const { preview } = await plan(text);
      const pairs = correctingPairs(preview.misreads[0], preview.columns);
      expect(pairs).toEqual([{ label: heading, pair: right }]);
      const again = await plan(text, { pairs });
      expect([again.preview.warnings, pairName(again.series[0])]).toEqual([[], pair]);
      expect(again.series[0].rates[0] / known(pair).rates[0]).toBeCloseTo(1, 5);
    },
  );

  it('is not found in a parallel rate', async () => {
    expect((await desk().plan(csv({ 'USD/BRL': ['USD/BRL', 1.8] }))).preview.misreads).toEqual([]);
  });

  it.each(['JPYCHF=R', 'JPYCHF Curncy'])(
    'does not arise for %s, whose units the known series gives',
    async (ticker) => {
      for (const units of [1, 100]) {
        const { preview, series } = await desk().plan(csv({ [ticker]: ['JPY/CHF', units] }));
        expect([preview.warnings, preview.notes.length]).toEqual([[], Number(units > 1)]);
        expect(series[0].rates[0] / known('JPY/CHF').rates[0]).toBeCloseTo(1, 5);
      }
    },
  );

  it('does not arise for Norges Bank without its multiplier, even near parity', async () => {
    const { series } = await desk().plan(
      'BASE_CUR;QUOTE_CUR;TIME_PERIOD;OBS_VALUE\nSEK;NOK;2023-03-16;101.92',
    );
    expect([...series[0].rates]).toEqual([1.0192]);
  });

  const inverted = csv({ 'EUR/USD': ['EUR/USD'], 'USD/GBP': ['GBP/USD'] });
  const pound = { base: 'USD', currency: 'GBP', date: '2019-01-02' };

  it('blocks a grid through a cross until it is confirmed, and again if that is withdrawn', async () => {
    const { store, ask, blocked, build, data } = desk();
    const { id } = await store(inverted);
    expect(await blocked()).toEqual(['GBP']);
    expect(bookGridOf(await build(), [{ balances: [{ currency: 'GBP' }] }]).misread).toEqual(['GBP']);
    expect(await store(inverted)).toMatchObject({ id, status: 'unchanged' });
    expect(() => ask('datasets.withdraw', id, { position: 0 })).toThrow('confirming or correcting');
    ask('datasets.settleMisread', id, { ...pound, by: 'confirming' });
    expect(await blocked()).toEqual([]);
    await store(csv({ 'EUR/USD': ['EUR/USD'], 'USD/GBP': ['GBP/USD'] }, ['2023-12-01', '2024-02-01']));
    expect(adjustmentBlocks(data(id).adjustments)[0].rows).toEqual([
      ['USD/GBP', expect.stringContaining('Confirmed as right'), 'Checked'],
    ]);
    ask('datasets.withdraw', id, { position: 0 });
    expect(await blocked()).toEqual(['GBP']);
  });

  it('is corrected alike in the window and by importing the file again', async () => {
    const [one, other] = [desk(), desk()];
    const [{ id }] = await Promise.all([one.store(inverted), other.store(inverted)]);
    one.ask('datasets.settleMisread', id, { ...pound, by: 'correcting' });
    expect(await other.store(inverted, { pairs: [{ label: 'USD/GBP', pair: 'GBP/USD' }] })).toMatchObject({
      id,
      version: 2,
    });
    expect(one.data(id)).toEqual(other.data(id));
    expect([one.data(id).series.map(pairName), one.data(id).adjustments]).toEqual([
      ['EUR/USD', 'GBP/USD'],
      [],
    ]);
  });

  it.each([
    [{ pairs: [{ label: 'JPY/CHF', pair: '100 JPY/CHF' }] }, []],
    [{ confirmed: [{ base: 'JPY', currency: 'CHF', reason: 'Meant' }] }, ['confirm']],
  ])('is settled by importing again with %j', async (options, left) => {
    const { store, data } = desk();
    const text = csv({ 'JPY/CHF': ['JPY/CHF', 100] });
    const { id } = await store(text);
    expect(await store(text, options, 'again.csv')).toMatchObject({ id, version: 2 });
    expect(data(id).adjustments.map(({ kind }) => kind)).toEqual(left);
  });
});

it('closes a spike that is confirmed as real, in crosses too, until its quote is revised', async () => {
  const { store, ask, blocked, data } = desk();
  const withSpike = (rate) =>
    csv({ 'EUR/USD': ['EUR/USD'], 'GBP/USD': ['GBP/USD'] }).replace(
      /(2021-06-15,[\d.]+),[\d.]+/,
      `$1,${rate}`,
    );
  const { id } = await store(withSpike(1.7));
  expect(await blocked()).toEqual(['GBP']);
  ask('datasets.confirmMove', id, { base: 'GBP', currency: 'USD', date: '2021-06-15' });
  expect([await blocked(), data(id).series.flatMap(findingsOf).filter(wantsALook)]).toEqual([[], []]);
  await store(withSpike(1.8));
  expect(await blocked()).toEqual(['GBP']);
});

describe('remembered answers', () => {
  const [february, march] = [
    ['2023-02-01', '2023-02-28'],
    ['2023-03-20', '2023-03-31'],
  ];

  it('follow the layout and the rates, whatever the name, and keep a column unticked', async () => {
    const { plan, store } = desk();
    const columns = { Fix: ['EUR/USD'], Cable: ['GBP/USD'], USDJPY: ['USD/JPY'] };
    const pairs = [
      { label: 'Fix', pair: 'EUR/USD' },
      { label: 'Cable', pair: 'GBP/USD' },
      { label: 'USDJPY', pair: null },
    ];
    const { id } = await store(csv(columns, february), { pairs }, 'Rates February.csv');
    const { preview } = await plan(csv(columns, march), {}, 'download (1).csv');
    expect([preview.into.id, preview.series.map(pairName)]).toEqual([id, ['EUR/USD', 'GBP/USD']]);
  });

  it('are not given to another currency under the same name', async () => {
    const { plan, store } = desk();
    await store(csv({ Value: ['EUR/USD'] }, february), { pair: 'EUR/USD' }, 'export (1).csv');
    for (const other of [csv({ Value: ['GBP/USD'] }, march), csv({ Value: ['CHF/USD'] }, february)])
      expect((await plan(other, {}, 'export (2).csv')).preview.question?.option).toBe('pair');
  });

  it('offer the splice where the dataset has the pair the other way round', async () => {
    const { plan, store } = desk();
    const { id } = await store(csv({ 'EUR/USD': ['EUR/USD'] }, march));
    const { preview } = await plan(csv({ 'USD/EUR': ['USD/EUR'] }, february), {}, 'old.csv', id);
    expect(preview.splice).toEqual({ base: 'USD', currency: 'EUR', isOlder: true });
  });
});
