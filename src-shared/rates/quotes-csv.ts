import { toIso } from '../dates';
import type { RateSeries } from './series';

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
