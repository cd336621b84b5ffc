import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { toDay } from '#shared/dates';
import type { RateData, RateSeries } from '#shared/rates/series';
import { sharedPath } from './shared-data';

let ecb: RateData | undefined;

/** The ECB's whole history, read once. Call it inside a test, not in the body of a skipped suite. */
export function ecbData(): RateData {
  if (ecb) return ecb;
  const [csv] = Object.values(unzipSync(readFileSync(sharedPath('data', 'rates', 'ecb-history.zip'))));
  const [header, ...rows] = strFromU8(csv)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const days = rows.reverse().map(([date]) => toDay(date));
  const series = header.slice(1, -1).map((currency, column): RateSeries => {
    const quoted = [...rows.keys()].filter((row) => Number(rows[row][column + 1]) > 0);
    return {
      base: 'EUR',
      currency,
      days: Int32Array.from(quoted, (row) => days[row]),
      rates: Float64Array.from(quoted, (row) => Number(rows[row][column + 1])),
    };
  });
  return (ecb = { source: { hash: 'ecb', name: 'ECB history', version: 1 }, series, adjustments: [] });
}

/** Quotes on consecutive weekdays from Monday 3 January 2000, whose log rate moves by `changes`. */
export function seriesOfChanges(currency: string, changes: ArrayLike<number>, base = 'EUR'): RateSeries {
  const monday = toDay('2000-01-03');
  const days = Int32Array.from(
    { length: changes.length + 1 },
    (_, at) => monday + at + 2 * Math.floor(at / 5),
  );
  let level = 0;
  const rates = Float64Array.from(days, (_, at) => Math.exp(at === 0 ? 0 : (level += changes[at - 1])));
  return { base, currency, days, rates };
}

export function dataOf(...series: RateSeries[]): RateData {
  return { source: { hash: 'test', name: 'Test data', version: 1 }, series, adjustments: [] };
}
