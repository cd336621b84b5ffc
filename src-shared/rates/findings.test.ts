import { describe, expect, it } from 'vitest';
import { ecbData, seriesOfChanges } from '#testing/rates';
import { hasShared } from '#testing/shared-data';
import { toIso } from '../dates';
import { applyAdjustments } from './adjustments';
import { seriesFor } from './crosses';
import { findingsOf } from './findings';
import { pegWarnings } from './peg';
import { rateChart } from './rate-chart';
import { dailyReturns, inWindow } from './returns';

const seriesOf = (rates) => ({
  ...seriesOfChanges('USD', new Float64Array(rates.length - 1)),
  rates: Float64Array.from(rates),
});
const calm = (level, length) =>
  Array.from({ length }, (_, at) => level * (1 + 0.004 * Math.sin(at * at + 1)));
const kindsOf = (rates) => findingsOf(seriesOf(rates)).map(({ kind }) => kind);
const adjustment = (fields) => ({ base: 'EUR', currency: 'USD', reason: 'Checked', ...fields });

it('finds a spike, which goes once it is excluded', () => {
  const series = seriesOf([...calm(1.27, 30), 1.49, ...calm(1.29, 30)]);
  const date = toIso(series.days[30]);
  expect(findingsOf(series)).toMatchObject([{ kind: 'spike', date }]);
  expect(findingsOf(applyAdjustments([series], [adjustment({ kind: 'exclude', date })])[0])).toEqual([]);
  expect(series.rates[30]).toBe(1.49);
  expect(kindsOf([1.27, 1.49, 1.29])).toEqual(['spike']);
});

it('finds a slipped decimal mark at either end', () => {
  expect(kindsOf([12.7, ...calm(1.27, 30), 0.127])).toEqual(['spike', 'spike']);
});

it('leaves a crash that stays', () => {
  expect(kindsOf([...calm(1.2, 40), ...calm(1.75, 40)])).toEqual([]);
});

it('finds a redenomination, with the factor that mends it', () => {
  const series = seriesOf([...calm(14250, 30), ...calm(2.85, 30)]);
  const [{ kind, date, factor }, ...others] = findingsOf(series);
  expect([kind, date, factor, others]).toEqual(['break', toIso(series.days[30]), 0.0002, []]);
  const [mended] = applyAdjustments([series], [adjustment({ kind: 'rescale', date, factor })]);
  expect([mended.rates[0], findingsOf(mended)]).toEqual([series.rates[0] * 0.0002, []]);
});

it('finds the place where a file turns its pair round', () => {
  expect(findingsOf(seriesOf([...calm(1.2, 30), ...calm(1 / 1.2, 30)]))).toMatchObject([
    { kind: 'break', message: expect.stringContaining('reciprocal') },
  ]);
});

it('finds ten equal quotes before a jump, and not nine', () => {
  const stale = (count) => kindsOf([...calm(1.2, 30), ...Array(count).fill(1.21), ...calm(1.25, 30)]);
  expect([stale(10), stale(9)]).toEqual([['stale'], []]); // prettier-ignore
  expect(kindsOf([...Array(10).fill(1.21), 1.25])).toContain('stale');
});

it('finds a peg that flickers in its last digit', () => {
  const series = seriesOf(Array.from({ length: 60 }, (_, at) => 1.7 + 0.0001 * (at % 2)));
  expect(findingsOf(series)).toMatchObject([{ kind: 'peg' }]);
  expect(pegWarnings(series)[0].message).toContain('pegged or managed');
});

it('does not take the steps of a monthly series for gaps', () => {
  const monthly = {
    ...seriesOf(calm(1.2, 24).map((rate, at) => rate + 0.03 * (at % 3))),
    days: Int32Array.from({ length: 24 }, (_, at) => 30 * at),
  };
  expect(findingsOf(monthly)).toEqual([]);
});

it('keeps a spike on a thinned chart, and marks it', () => {
  const series = seriesOf([...calm(1.27, 5000), 1.49, ...calm(1.27, 5000)]);
  const [line, marks] = rateChart(series, findingsOf(series), [], 500).series;
  expect(line.points.length).toBeLessThan(510);
  expect(line.points).toContainEqual({ x: series.days[5000], y: 1.49 });
  expect(marks).toMatchObject({ name: 'Spike', points: [{ y: 1.49 }] });
});

describe.skipIf(!hasShared)('on the ECB history', () => {
  const ecb = (currency) => seriesFor(ecbData(), 'EUR', currency);

  it("finds the krona's gap, which no return spans", () => {
    expect(findingsOf(ecb('ISK'))).toContainEqual(
      expect.objectContaining({ kind: 'gap', date: '2008-12-09', until: '2018-02-01' }),
    );
    expect(dailyReturns(ecb('ISK'), 'depreciation').gaps).toBe(1);
  });

  it('proposes no real shock for removal or rescaling', () => {
    expect(
      ecbData()
        .series.flatMap(findingsOf)
        .filter(({ kind }) => kind === 'spike' || kind === 'break'),
    ).toEqual([]);
  });

  it.each(['USD', 'GBP', 'JPY', 'CHF', 'SEK', 'NOK', 'AUD', 'CAD', 'NZD', 'PLN', 'ZAR'])(
    'finds nothing in %s',
    (currency) => {
      expect([findingsOf(ecb(currency)), pegWarnings(ecb(currency))]).toEqual([[], []]); // prettier-ignore
    },
  );

  it('warns of the franc’s floor on the eve of its end', () => {
    expect(pegWarnings(inWindow(ecb('CHF'), { to: '2015-01-14' }))[0].message).toContain('pegged or managed');
  });

  it.each(['DKK', 'BGN'])('finds the peg of %s, in a short window too', (currency) => {
    expect(findingsOf(ecb(currency))).toMatchObject([{ kind: 'peg' }]);
    expect(pegWarnings(inWindow(ecb(currency), { from: '2015-01-01', to: '2015-06-30' }))).toHaveLength(1);
  });
});
