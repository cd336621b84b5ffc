import { columnKinds, filledRows } from '../cells/column-kinds';
import { isNumber } from '../cells/numbers';
import { sameText, shortened, uniqueNames } from '../cells/text';
import { isClock } from '../cells/times';
import {
  fieldOf,
  isDateHeading,
  isFieldOnly,
  isSideDateHeading,
  isSourceLabel,
  roleOf,
} from '../names/headings';
import { nameIn, namesCurrency, type Name } from '../names/name-in-text';
import { cellAt, spread, type Cell, type Sheet } from '../sheet';
import type { Column } from './column';
import { withFieldsFromNumbers } from './column-figures';
import type { DatedSheet, DatedTable } from './dated-tables';

const WIDEST_COVER = 30;

/** The nearest name rules. One further up can only complete it, or spell out its direction. */
function bestName(texts: string[]): { name: Name; text: string } | null {
  const all = texts.flatMap((text) => {
    const name = nameIn(text);
    return name && (name.kind !== 'code' || name.known || text === texts[0]) ? [{ name, text }] : [];
  });
  const nearest = all.find(({ name }) => name.kind === 'unknown-code' || namesCurrency(name)) ?? all[0];
  if (!nearest) return null;
  const { name } = nearest;
  const codes = name.kind === 'pair' ? [name.base, name.currency] : name.kind === 'code' ? [name.code] : [];
  const fitting = all.filter(
    (other) => other.name.kind === 'pair' && codes.every((code) => Object.values(other.name).includes(code)),
  );
  const withUnits = fitting.find((other) => 'units' in other.name && other.name.units > 1);
  return (
    withUnits ??
    fitting.find((other) => 'certain' in other.name && other.name.certain) ??
    fitting[0] ??
    nearest
  );
}

/** A merged cell, or a vendor's ticker, stands above the first of the columns that it covers. */
function coveringText(header: Cell[][], column: number): string | undefined {
  for (const row of header.toReversed()) {
    const cell = row.slice(Math.max(0, column - WIDEST_COVER), column).findLast((each) => each !== '');
    if (cell !== undefined && (row[column] ?? '') === '' && namesCurrency(nameIn(cell))) return String(cell);
  }
}

export function columnsOf({ sheet, dateColumns }: DatedSheet, { header, rows }: DatedTable): Column[] {
  const headingRow = header.findLast(
    (row) => row.length > 1 && dateColumns.some((at) => isDateHeading(row[at] ?? '')),
  );
  // The Federal Reserve's row of multipliers describes its database, and not the rates in the file.
  const unitsRow = header.findLast(
    ([label = '']) => roleOf(label) === 'units' && !/^multiplier/i.test(String(label)),
  );
  const isOfSource = (row: Cell[], index: number): boolean =>
    row !== headingRow && isSourceLabel(row[0] ?? '') && nameIn(row[index] ?? '')?.kind === 'code';
  const filled = filledRows(sheet, rows);
  const columns = columnKinds(sheet, rows).map((sampled, index): Column => {
    const own = header
      .map((row) => (isOfSource(row, index) ? '' : (row[index] ?? '')))
      .filter((cell) => cell !== '' && !isNumber(cell));
    const texts = own.map(String).reverse();
    const heading = String(headingRow?.[index] || (header.at(-1)?.[index] ?? '') || (texts[0] ?? ''));
    let best = bestName(texts);
    const covering =
      heading !== '' && isFieldOnly(heading) && best?.name.kind !== 'pair' && coveringText(header, index);
    if (covering) best = bestName([...texts.filter((text) => nameIn(text)?.kind === 'code'), covering]);
    const fieldText = [heading, ...texts.slice(0, 3)].find(
      (text) => isFieldOnly(text) && fieldOf(text) !== 'unknown',
    );
    const parts = best ? [best.text, fieldText] : [heading || `Column ${index + 1}`];
    const label = [...new Set(parts)].filter(Boolean).join(' · ');
    // A column headed by a pair is one of rates even if it is full of text, so that each such cell is reported.
    const headedByPair = best?.name.kind === 'pair' && heading === best.text && heading.length <= 8;
    const numeric =
      namesCurrency(best?.name ?? null) &&
      filled[index].some((row) => headedByPair || isNumber(cellAt(sheet, row, index)));
    return {
      index,
      kind: dateColumns.includes(index) ? 'date' : numeric || sampled === 'date' ? 'number' : sampled,
      heading,
      label: shortened(label, 200),
      texts: covering ? [...texts, covering] : texts,
      name: best?.name ?? null,
      field: fieldOf(fieldText ?? label),
      role: roleOf(heading),
      units: /^10*$/.test(String(unitsRow?.[index])) ? Number(unitsRow?.[index]) : 1,
    };
  });
  const labels = uniqueNames(columns.map(({ label }) => label));
  return withFieldsFromNumbers(
    sheet,
    rows,
    columns.map((column, at) => ({ ...column, label: labels[at] })),
  );
}

/** The columns that say which series a row belongs to, and how many units it quotes. */
export function keyColumns(sheet: Sheet, rows: readonly number[], columns: Column[]): Column[] {
  const sample = spread(rows, 200);
  const valuesOf = ({ index }: Column): Cell[] =>
    [...new Set(sample.map((row) => cellAt(sheet, row, index)))].filter((cell) => cell !== '');
  const isScale = (column: Column): boolean => {
    const pattern = column.role === 'units' ? /^10{0,6}([.,]0+)?$/ : column.role === 'power' && /^[0-6]$/;
    return (
      pattern && column.kind === 'number' && valuesOf(column).every((cell) => pattern.test(String(cell)))
    );
  };
  const isNaming = (column: Column): boolean => {
    if (column.role !== null && column.role !== 'frequency' && column.role !== 'units') return true;
    const names = valuesOf(column).map(nameIn);
    return (
      names.filter((name) => name?.kind === 'unknown-code' || name?.kind === 'basis' || namesCurrency(name))
        .length >
      names.length / 2
    );
  };
  const selfNamed = columns.some(
    ({ kind, name }) => kind === 'number' && name?.kind === 'pair' && name.certain,
  );
  const texts = columns.filter(({ kind }) => kind === 'text');
  const naming = selfNamed ? [] : texts.filter(isNaming);
  const qualifying =
    naming.length === 0
      ? []
      : texts.filter((column) => column.role === 'frequency' || valuesOf(column).every(isFieldOnly));
  const keys = new Set([...naming, ...qualifying, ...columns.filter(isScale)]);
  for (const column of tellingColumns(sheet, rows, columns, keys)) keys.add(column);
  return columns.filter((column) => keys.has(column));
}

/** Where most dates come several times, the columns of text that tell their rows apart, such as a kind of rate. */
function tellingColumns(
  sheet: Sheet,
  rows: readonly number[],
  columns: Column[],
  keys: Set<Column>,
): Column[] {
  const texts = columns.filter(
    (column) => column.kind === 'text' && !keys.has(column) && !isClock(cellAt(sheet, rows[0], column.index)),
  );
  const dates = columns.filter(({ kind }) => kind === 'date');
  if (texts.length === 0 || dates.length === 0) return [];
  const date = bestDateColumn(sheet, rows, dates);
  const sampled = new Set(spread(rows, 20).map((row) => cellAt(sheet, row, date.index)));
  const sample = rows.filter((row) => sampled.has(cellAt(sheet, row, date.index))).slice(0, 20_000);
  const keyOf = (row: number, by: Column[]): string =>
    by.map(({ index }) => cellAt(sheet, row, index)).join('\n');
  const distinct = (by: Column[]): number => new Set(sample.map((row) => keyOf(row, by))).size;
  const found: Column[] = [];
  for (const column of texts.slice(0, 30)) {
    const before = distinct([date, ...keys, ...found]);
    if (before === sample.length) break;
    const recurs = sampled.size === 1 || distinct([column]) <= sample.length / 2;
    if (recurs && distinct([date, ...keys, ...found, column]) - before > sampled.size / 3) found.push(column);
  }
  return found;
}

/** Of several date columns, the one that tells the rows apart. */
function bestDateColumn(sheet: Sheet, rows: readonly number[], candidates: Column[]): Column {
  const sample = spread(rows, 200);
  const score = ({ index, heading }: Column): number =>
    new Set(sample.map((row) => cellAt(sheet, row, index))).size * (isSideDateHeading(heading) ? 0.7 : 1) +
    (isDateHeading(heading) ? 0.1 : 0);
  return candidates.reduce((best, other) => (score(other) > score(best) ? other : best));
}

/** Vendors put series side by side, each with its own dates on its left. */
export function dateColumnFinder(
  sheet: Sheet,
  rows: readonly number[],
  columns: Column[],
  long: boolean,
  chosen?: string,
): (value: Column) => Column {
  const dates = columns.filter(({ kind }) => kind === 'date');
  const named = dates.find(({ label }) => chosen !== undefined && sameText(label, chosen));
  if (named) return () => named;
  const overall = bestDateColumn(sheet, rows, dates);
  if (long || dates.length === 1 || sheet.lineWord === 'record') return () => overall;
  const own = new Map<Column, Column>();
  let block: Column[] = [];
  let current = overall;
  for (const column of columns) {
    if (column.kind === 'date') block.push(column);
    if (column.kind !== 'number') continue;
    if (block.length > 0) [current, block] = [bestDateColumn(sheet, rows, block), []];
    own.set(column, current);
  }
  return (value) => own.get(value) ?? overall;
}
