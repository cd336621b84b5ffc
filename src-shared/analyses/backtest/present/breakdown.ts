import { toDay, type Day } from '../../../dates';
import { column, table, type Cell, type TableBlock } from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import { TIMES_FORMAT, TIMES_KEY, timesCell } from '../league';
import { totalsOf } from '../pooling';
import type { BacktestResult, BacktestRow } from '../result';

function breakdownRow(result: BacktestResult, name: string, rows: readonly BacktestRow[]): Cell[] {
  const totals = result.methods.map(({ id }) =>
    totalsOf(
      rows.filter(({ method }) => method === id),
      result.confidence,
    ),
  );
  const cells = totals.map(({ timesNominal, breaches, episodes, windows, meanFactor }) => ({
    ...timesCell(timesNominal),
    detail:
      windows === 0
        ? undefined
        : `${counted(breaches, 'breach', 'breaches')} of ${counted(windows, 'window')}, in ${counted(episodes, 'episode')}. ` +
          `Mean factor ${formatValue(meanFactor, 'factor')}.`,
  }));
  return [name, Math.max(...totals.map(({ windows }) => windows)), ...cells];
}

function breakdown(result: BacktestResult, id: string, by: string, rows: Cell[][]): TableBlock {
  return table(`by-${id}`, {
    title: `Times nominal by ${by.toLowerCase()}`,
    columns: [
      column(id, by),
      column('windows', 'Windows', 'integer'),
      ...result.methods.map(({ id: method, label }) => column(method, label, TIMES_FORMAT)),
    ],
    rows,
    caption: TIMES_KEY,
  });
}

export function byCurrencyTable(result: BacktestResult): TableBlock {
  const rows = result.currencies.map(({ currency }) =>
    breakdownRow(
      result,
      currency,
      result.results.filter((row) => row.currency === currency),
    ),
  );
  return breakdown(result, 'currency', 'Currency', rows);
}

export function byHorizonTable(result: BacktestResult): TableBlock {
  const rows = result.horizons.map((horizon) =>
    breakdownRow(
      result,
      counted(horizon, 'month'),
      result.results.filter((row) => row.horizon === horizon),
    ),
  );
  return breakdown(result, 'horizon', 'Horizon', rows);
}

/** Running totals, so that a crisis is a step and the methods can be told apart between crises. */
export function byYearChart(result: BacktestResult): ChartBlock {
  const start = (year: number): Day => toDay(`${year}-01-01`);
  return chart('by-year', {
    title: 'When the breaches came',
    half: true,
    x: { label: 'Start of the window (counted by year)', scale: 'date' },
    y: { label: 'Breaches so far', format: 'integer', min: 0 },
    series: result.methods.map(({ id, label }, colour) => {
      const years = result.years.filter(({ method }) => method === id);
      let total = 0;
      const points = years.flatMap(({ year, breaches }) => [
        { x: start(year), y: total },
        { x: start(year + 1) - 1, y: (total += breaches) },
      ]);
      return { name: label, draw: 'line', colour, points };
    }),
    caption: 'Breaches come in a few crises, so every ratio here is rough.',
  });
}
