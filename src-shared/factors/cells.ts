import { column, type Column, type RichCell } from '../document/blocks';
import { asSentence, factorText, formatValue } from '../document/format';
import { WARNING_KINDS } from '../document/warnings/kinds';
import { isSerious, type CurrencyWarning } from '../document/warnings/warning';
import type { StressFactor } from './result';
import type { Factor } from './factor-table';

const COLUMNS_PER_TABLE = 12;

export function concerns({ currency, methods, horizons }: CurrencyWarning, cell: StressFactor): boolean {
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
export function factorRow(name: string, factors: StressFactor[], warnings: CurrencyWarning[]): RichCell[] {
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

export function factorCell(cell: StressFactor & Partial<Factor>, warnings: CurrencyWarning[]): RichCell {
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
    ...warnings.map(({ code, message }) => `${WARNING_KINDS[code].label}. ${message}`),
  ];
  const notes = [
    cell.implausible && WARNING_KINDS.implausible.meaning,
    ...warnings.map(({ code }) => WARNING_KINDS[code].meaning),
    cell.note,
  ];
  return {
    value: cell.factor,
    tone: cell.implausible ? 'struck' : rejected ? 'rejected' : warned ? 'warning' : undefined,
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

export function horizonColumns(
  first: string,
  horizons: readonly number[],
  group = 'Horizon (months)',
): Column[] {
  const columns = horizons.map((horizon) => column(String(horizon), String(horizon), 'factor', group));
  return [column('name', first), ...columns];
}
