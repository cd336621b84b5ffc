import type { Column, RichCell } from '../../document/blocks';
import { formatValue } from '../../document/format';
import { WARNING_LABELS, type StressFactor, type StressWarning, type WarningCode } from './result';

/** What each warning means for any currency, so that one footnote serves a whole table. */
export const WARNING_MEANINGS: Record<WarningCode, string> = {
  peg: 'A pegged or managed rate: its past says nothing of a break. Set the factor by judgement or from a scenario.',
  'history-worse':
    'A loss in the window exceeded this factor. Consider adopting the most prudent of this method and Historical.',
  'heavy-tail':
    'The fitted tail is so extreme that the factor rests on extrapolation and can move far on little new data. Compare the other methods.',
  'short-history':
    'Under four years of daily returns, which may hold no crisis. Widen the window, or use a longer source.',
  'few-paths': 'Fewer than 100 paths lie beyond the quantile, so the factor is noisy. Use more paths.',
  'non-monotone': 'This factor is milder than that of a shorter horizon. Consider using the shorter one’s.',
  'volatility-clustering':
    'Large moves follow one another, so a method that draws days independently is likely to be too mild. Compare it with a GARCH method.',
};

const COLUMNS_PER_TABLE = 12;

/** The first sentence is enough under a table: the advice stands with the warning itself. */
export function footnoteOf(code: WarningCode): string {
  return WARNING_MEANINGS[code].replace(/\. .*/, '.');
}

export function concerns({ currency, methods, horizons }: StressWarning, cell: StressFactor): boolean {
  return (
    currency === cell.currency &&
    (methods?.includes(cell.method) ?? true) &&
    (horizons?.includes(cell.horizon) ?? true)
  );
}

export function intervalText(low?: number | null, high?: number | null): string | undefined {
  if (low == null || high == null) return undefined;
  return `${formatValue(low, 'factor')} to ${formatValue(high, 'factor')}`;
}

/** A row's name and its factors, each with the warnings that concern it. */
export function factorRow(name: string, factors: StressFactor[], warnings: StressWarning[]): RichCell[] {
  const cells = factors.map((factor) =>
    factorCell(
      factor,
      warnings.filter((warning) => concerns(warning, factor)),
    ),
  );
  return withName(name, cells);
}

/** A footnote that would stand on every cell of a row goes on its name instead. */
export function withName(name: string, cells: RichCell[]): RichCell[] {
  const common = (cells[0].notes ?? []).filter((note) => cells.every(({ notes }) => notes?.includes(note)));
  return [
    { value: name, strong: true, notes: common },
    ...cells.map((cell) => ({ ...cell, notes: cell.notes?.filter((note) => !common.includes(note)) })),
  ];
}

export function factorCell(cell: StressFactor, warnings: StressWarning[]): RichCell {
  if (cell.factor === null) return { value: null, tone: 'muted', notes: cell.reason ? [cell.reason] : [] };
  const rejected = cell.status === 'rejected';
  // Nearly every floating rate clusters, and tinting that would drown the other warnings.
  const warned = warnings.some(({ code }) => code !== 'volatility-clustering');
  const interval = intervalText(cell.low, cell.high);
  const detail = [
    interval && `95% interval: ${interval}.`,
    cell.reason,
    ...warnings.map(({ code, message }) => `${WARNING_LABELS[code]}. ${message}`),
  ];
  const notes = [...warnings.map(({ code }) => footnoteOf(code)), cell.note];
  return {
    value: cell.factor,
    tone: rejected ? 'rejected' : warned ? 'warning' : undefined,
    notes: [...new Set(notes.filter((note) => typeof note === 'string'))],
    detail: detail.filter(Boolean).join('\n') || undefined,
  };
}

/** For tables in which a click leads to the currency's page, where the details are. */
export function withoutDetail(cell: RichCell): RichCell {
  return { ...cell, detail: undefined };
}

/** The horizons in runs that fit across a page. */
export function horizonPages(horizons: readonly number[]): number[][] {
  const pages = Math.ceil(horizons.length / COLUMNS_PER_TABLE);
  return Array.from({ length: pages }, (_, page) =>
    horizons.slice(page * COLUMNS_PER_TABLE, (page + 1) * COLUMNS_PER_TABLE),
  );
}

export function horizonColumns(first: string, horizons: readonly number[]): Column[] {
  const columns = horizons.map((horizon): Column => ({
    label: String(horizon),
    format: 'factor',
    group: 'Horizon (months)',
  }));
  return [{ label: first }, ...columns];
}
