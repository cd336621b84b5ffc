import type { Column, RichCell } from '../document/blocks';
import { asSentence, factorText, formatValue } from '../document/format';
import { WARNING_LABELS, type StressFactor, type StressWarning, type WarningCode } from './result';
import type { Factor } from './factor-table';

/** What each warning means for any currency, so that one footnote serves a whole table. */
export const WARNING_MEANINGS: Record<WarningCode, string> = {
  peg: 'A pegged or managed rate: its past says nothing of a break. Set the factor by judgement or from a scenario.',
  'history-worse':
    'A loss in the window exceeded this factor. Consider adopting the most prudent of the method and Historical.',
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
function footnoteOf(code: WarningCode): string {
  return WARNING_MEANINGS[code].replace(/\. .*/, '.');
}

/** Nearly every floating rate clusters, and marking that as loudly would drown the other warnings. */
export function isSerious({ code }: Pick<StressWarning, 'code'>): boolean {
  return code !== 'volatility-clustering';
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
  const [label, ...rest] = withName(name, cells);
  // A rejected cell is red, not amber, so the name keeps a warning on the whole row in sight.
  const wholeRow = warnings.some(
    (warning) => isSerious(warning) && factors.every((cell) => concerns(warning, cell)),
  );
  return [wholeRow ? { ...label, tone: 'warning' } : label, ...rest];
}

/** A footnote that would stand on every cell of a row goes on its name instead. */
export function withName(name: string, cells: RichCell[]): RichCell[] {
  const common = (cells[0].notes ?? []).filter((note) => cells.every(({ notes }) => notes?.includes(note)));
  return [
    { value: name, strong: true, notes: common },
    ...cells.map((cell) => ({ ...cell, notes: cell.notes?.filter((note) => !common.includes(note)) })),
  ];
}

export function factorCell(cell: StressFactor & Partial<Factor>, warnings: StressWarning[]): RichCell {
  if (cell.override !== undefined) {
    const notes = [`Override: ${asSentence(cell.override)}`];
    return {
      value: cell.factor,
      tone: 'highlight',
      strong: true,
      beside: `model ${factorText(cell.model ?? null)}`,
      notes,
    };
  }
  if (cell.factor === null) return { value: null, tone: 'muted', notes: cell.reason ? [cell.reason] : [] };
  const rejected = cell.status === 'rejected';
  const warned = warnings.some(isSerious);
  const interval = intervalText(cell.low, cell.high);
  const parameters = intervalText(cell.parameterLow, cell.parameterHigh);
  const detail = [
    interval && `95% interval, from ${cell.paths ? 'simulation noise' : 'a block bootstrap'}: ${interval}.`,
    parameters && `95% interval, from the error of the fitted parameters: ${parameters}.`,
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
