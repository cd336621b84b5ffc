// What the numbers say of a column, where its heading says nothing.
import { hasFraction, parseNumber } from '../cells/numbers';
import type { Field } from '../names/headings';
import { namesCurrency } from '../names/name-in-text';
import { cellAt, spread, type Sheet } from '../sheet';
import type { Column } from './column';

const SAMPLED_ROWS = 200;
/** A rate lies nearer than this factor to its own bid, ask, high or low. */
const NEAR = 1.25;

/** Good for comparing the cells of a row, which share their decimal mark. NaN where there is no number. */
function valuesOf(sheet: Sheet, rows: readonly number[], { index }: Column): number[] {
  return spread(rows, SAMPLED_ROWS).map((row) => {
    const cell = cellAt(sheet, row, index);
    const marks = /,\d*$/.test(String(cell)) ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
    return (parseNumber(cell, marks[0]) ?? parseNumber(cell, marks[1])) || NaN;
  });
}

function mostly(verdicts: boolean[], share = 0.9): boolean {
  return verdicts.length > 0 && verdicts.filter(Boolean).length >= share * verdicts.length;
}

/** Where the close is among four columns that are a candle: last, or first as at investing.com. Otherwise -1. */
function closeAmong(four: number[][]): number {
  const rows = four[0]
    .map((_, at) => four.map((values) => values[at]))
    .filter((row) => row.every((value) => value > 0));
  const bound = (high: number, low: number): boolean =>
    mostly(
      rows.map(
        (row) =>
          row[high] === Math.max(...row) && row[low] === Math.min(...row) && row[high] < NEAR * row[low],
      ),
    ) && rows.some((row) => row[high] > row[low]);
  return bound(1, 2) ? 3 : bound(2, 3) ? 0 : -1;
}

const isUnnamed = ({ name, role }: Column): boolean =>
  !namesCurrency(name) && name?.kind !== 'unknown-code' && role === null;

/** Finds a candle with no headings or with foreign ones, and the counts and codes that stand beside rates. */
export function withFieldsFromNumbers(sheet: Sheet, rows: readonly number[], columns: Column[]): Column[] {
  const numbers = columns.filter(({ kind }) => kind === 'number');
  const unknown = numbers.filter((column) => column.field === 'unknown' && isUnnamed(column));
  if (unknown.length === 0 || numbers.length === 1) return columns;
  const fields = new Map<Column, Field>();
  const plain = numbers.filter((column) => isUnnamed(column) && column.field !== 'other');
  const four = plain.slice(0, 4);
  const isWhole = ({ index }: Column): boolean =>
    !spread(rows, SAMPLED_ROWS).some((row) => hasFraction(cellAt(sheet, row, index)));
  const mayBeCandle =
    four.length === 4 &&
    plain.length <= 7 &&
    four[3].index - four[0].index === 3 &&
    plain.every(({ field }) => field !== 'rate' && field !== 'side');
  const close = mayBeCandle ? closeAmong(four.map((column) => valuesOf(sheet, rows, column))) : -1;
  if (close >= 0) four.forEach((column, at) => fields.set(column, at === close ? 'rate' : 'range'));

  const known = four[close] ?? plain.find(({ field }) => field === 'side' || field === 'range');
  const levels = known && valuesOf(sheet, rows, known);
  const isListed = columns.some(({ kind }) => kind === 'text') && !plain.every(isWhole);
  for (const column of unknown.filter((each) => !fields.has(each))) {
    const values = valuesOf(sheet, rows, column);
    const ratios =
      levels?.map((level, at) => Math.abs(Math.log(values[at] / level))).filter(Number.isFinite) ?? [];
    const isFar = mostly(
      ratios.map((ratio) => ratio > Math.log(NEAR)),
      0.3,
    );
    if (isFar || (isListed && isWhole(column))) fields.set(column, 'other');
  }
  return columns.map((column) => ({ ...column, field: fields.get(column) ?? column.field }));
}

/** The columns that are another one divided by the row's units, and so must not be divided again. */
export function perUnitColumns(
  sheet: Sheet,
  rows: readonly number[],
  values: Column[],
  units?: Column,
): Column[] {
  if (!units || values.length < 2 || values.length > 30) return [];
  const scaled = rows.filter((row) => parseInt(String(cellAt(sheet, row, units.index))) > 1);
  const counts = spread(scaled, SAMPLED_ROWS).map((row) => parseInt(String(cellAt(sheet, row, units.index))));
  const all = values.map((column) => valuesOf(sheet, scaled, column));
  const isShareOf = (own: number[], other: number[]): boolean =>
    mostly(
      own
        .map((value, at) => (value * counts[at]) / other[at])
        .filter(Number.isFinite)
        .map((ratio) => Math.abs(ratio - 1) < 0.05),
    );
  return values.filter((_, at) => all.some((other) => isShareOf(all[at], other)));
}
