import { isDateHeading } from '../names/headings';
import { cellAt, spread, type Sheet } from '../sheet';
import { dateShape, numberAsDate } from './dates';
import { isNumber } from './numbers';
import { isMissing } from './text';

export type ColumnKind = 'date' | 'number' | 'text' | 'empty';

const SAMPLED_CELLS = 300;
const HEADING_ROWS = 100;

export function widthOf({ rows }: Sheet, among: Iterable<number> = rows.keys()): number {
  let width = 0;
  for (const row of among) width = Math.max(width, rows[row].length);
  return width;
}

/** For each column, a spread of the rows that have a value in it. A discontinued series has few. */
export function filledRows(sheet: Sheet, rows: readonly number[]): (readonly number[])[] {
  const filled = Array.from({ length: widthOf(sheet, rows) }, (): number[] => []);
  const collect = (row: number, wanted: (column: number) => boolean): void =>
    sheet.rows[row].forEach((cell, column) => {
      if (wanted(column) && !isMissing(cell)) filled[column].push(row);
    });
  const sample = spread(rows, SAMPLED_CELLS);
  for (const row of sample) collect(row, () => true);
  const sparse = filled.map((found) => found.length < 10);
  if (sample.length === rows.length || !sparse.includes(true)) return filled;
  sparse.forEach((again, column) => again && (filled[column] = []));
  for (const row of rows) collect(row, (column) => sparse[column] && filled[column].length < SAMPLED_CELLS);
  return filled;
}

/** What each column mostly holds among `rows`. A number is a date only under a heading that says so. */
export function columnKinds(sheet: Sheet, rows: readonly number[]): ColumnKind[] {
  return filledRows(sheet, rows).map((filled, column) => {
    const cells = filled.map((row) => cellAt(sheet, row, column));
    if (cells.length === 0) return 'empty';
    const dates = cells.filter((cell) => dateShape(cell)).length;
    const numbers = cells.filter(isNumber);
    const headed = sheet.rows.slice(0, HEADING_ROWS).some((row) => isDateHeading(row[column] ?? ''));
    const serials = headed ? numbers.filter((cell) => numberAsDate(cell)).length : 0;
    // A short table can have more lines of titles and notes than of data.
    if (dates + serials > numbers.length - serials && (headed || dates >= cells.length / 4)) return 'date';
    return numbers.length > 0 && numbers.length >= cells.length / 4 ? 'number' : 'text';
  });
}
