import { toIso } from '../dates';
import { pairName, type RateSeries } from './series';

/** `date,base,currency,rate`, by pair and then date, in one piece for each pair. Rates keep every digit. */
export function* quotesAsCsv(all: readonly RateSeries[]): Generator<string> {
  yield 'date,base,currency,rate\n';
  const dates = new Map<number, string>();
  for (const { base, currency, days, rates } of all) {
    const lines = Array.from(days, (day, at) => {
      if (!dates.has(day)) dates.set(day, toIso(day));
      return `${dates.get(day)},${base},${currency},${rates[at]}\n`;
    });
    yield lines.join('');
  }
}

/** A row for each date and a column for each pair: the form that suits a spreadsheet. */
export function quotesAsWideCsv(all: readonly RateSeries[]): string {
  const dates = new Set<number>();
  for (const { days } of all) for (const day of days) dates.add(day);
  const next = all.map(() => 0);
  const lines = Array.from(Int32Array.from(dates).sort(), (day) => {
    const cells = all.map(({ days, rates }, at) => (days[next[at]] === day ? rates[next[at]++] : ''));
    return `${toIso(day)},${cells.join()}\n`;
  });
  return `Date,${all.map(pairName).join()}\n${lines.join('')}`;
}
