import { toDay, toIso } from '../../dates';
import { warning, type Warning } from '../../document/warnings/warning';
import { InputError } from '../../errors';
import { cutOffOf } from '../../grid/currencies';
import { moveIn, quotesOf } from '../../grid/monitor';
import { findingsOf, suspectWarnings } from '../../rates/findings';
import { inWindow, MAX_GAP_DAYS } from '../../rates/returns';
import { pairName, type RateSeries } from '../../rates/series';
import type { RunContext } from '../analysis';
import type { MonitorOptions } from './options';
import type { MonitorResult } from './result';

/** A bad tick makes a false red, and quotes that have stopped a false green. */
function doubtsOn(series: RateSeries, since: string, to: string): Warning[] {
  const known = inWindow(series, { to });
  const last = known.days.at(-1);
  if (last === undefined) return [];
  const stale =
    toDay(to) - last > MAX_GAP_DAYS
      ? [
          warning(
            'stale-data',
            { pair: pairName(series), last: toIso(last), cutOff: to },
            { currency: series.currency },
          ),
        ]
      : [];
  return [
    ...suspectWarnings(
      series,
      findingsOf(known).filter(({ kind, date }) => kind === 'misread' || date > since),
    ),
    ...stale,
  ];
}

export async function runMonitor(
  options: MonitorOptions,
  { data: [data] }: RunContext<MonitorResult>,
): Promise<MonitorResult> {
  if (!data) throw new InputError('There are no rates to work on. Import a file first.');
  const { base, cells, since, amberAt } = options;
  const to = cutOffOf(data, options.to);
  const series = [...new Set(cells.map(({ currency }) => currency))].map((currency) =>
    quotesOf(data, base, currency),
  );
  return {
    since,
    to,
    moves: series.flatMap((quotes) =>
      cells
        .filter(({ currency }) => currency === quotes.currency)
        .map((cell) => moveIn(quotes, cell, { since, to }, amberAt)),
    ),
    warnings: series.flatMap((quotes) => doubtsOn(quotes, since, to)),
  };
}
