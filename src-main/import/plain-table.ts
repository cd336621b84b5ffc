import { toIso } from '#shared/dates';
import { InputError } from '#shared/errors';
import type { FormatOptions } from '#shared/import/formats';
import type { PlainColumn, PlainTable } from '#shared/import/plain-table';
import { Ambiguity } from './ambiguity';
import { columnKinds, type ColumnKind } from './cells/column-kinds';
import { DateColumns } from './cells/date-column';
import { dateShape } from './cells/dates';
import { DecimalMarks } from './cells/decimal-mark';
import { isNumber, parseNumber } from './cells/numbers';
import { isMissing, quoted, shortened, uniqueNames } from './cells/text';
import { chosenSheets } from './files/open';
import { checkLimit } from './limits';
import { isTotalLabel } from './names/headings';
import { cellAt, SkipLog, type Cell, type Sheet } from './sheet';

const MOST_TITLE_ROWS = 50;

function isTyped(cell: Cell): boolean {
  return isNumber(cell) || dateShape(cell) !== null;
}

/** The first and the last row of data, between titles and notes. */
function bodyOf(sheet: Sheet, kinds: ColumnKind[]): { first: number; last: number } {
  const typed = kinds.flatMap((kind, column) => (kind === 'number' || kind === 'date' ? [column] : []));
  const { rows, lines } = sheet;
  if (typed.length === 0) return { first: Math.min(1, rows.length - 1), last: rows.length - 1 };
  const dates = typed.filter((column) => kinds[column] === 'date');
  const isData = (cells: Cell[]): boolean => {
    const filled = typed.map((column) => cells[column] ?? '').filter((cell) => !isMissing(cell));
    const dated = dates.length === 0 || dates.some((column) => isTyped(cells[column] ?? ''));
    return dated && filled.filter(isTyped).length > filled.length / 2;
  };
  const isHeadings = (cells: Cell[]): boolean =>
    typed.every((column) => !isMissing(cells[column] ?? '') && !isTyped(cells[column]));
  let first = Math.max(0, rows.findIndex(isData));
  // Titles such as "Count, 120" look like data, but stand apart from the headings below them.
  for (let row = first + 1; row < Math.min(rows.length - 1, MOST_TITLE_ROWS); row++) {
    const apart = lines[row] > lines[row - 1] + 1 || rows[row].length > rows[row - 1].length;
    const headedAlready =
      first > 0 && rows[first - 1].length >= rows[row].length && isHeadings(rows[first - 1]);
    if (apart && !headedAlready && row < rows.length / 2 && isHeadings(rows[row]) && isData(rows[row + 1]))
      first = row + 1;
  }
  // Rows of missing values under the headings are rows all the same.
  while (
    first > 1 &&
    rows[first - 1].length > 0 &&
    typed.every((column) => isMissing(cellAt(sheet, first - 1, column))) &&
    rows[first - 1].length >= rows[first].length
  )
    first--;
  // A bad cell in the first row must not make that row the headings.
  if (first > 1 && rows[first - 1].some(isTyped) && isHeadings(rows[first - 2])) first--;
  const last = rows.findLastIndex(
    (cells) => cells.some(isTyped) || (cells.length > 1 && cells.length >= rows[first].length),
  );
  return { first, last: Math.max(first, last) };
}

function readColumn(
  sheet: Sheet,
  rows: number[],
  column: number,
  kind: ColumnKind,
  marks: DecimalMarks,
  options: FormatOptions,
): Omit<PlainColumn, 'name'> {
  const log = new SkipLog();
  const valuesBy = <Value>(what: string, read: (row: number) => Value | null): (Value | null)[] =>
    rows.map((row) => {
      const cell = cellAt(sheet, row, column);
      if (isMissing(cell)) return null;
      const value = read(row);
      if (value === null) log.add(sheet, row, column, () => `${quoted(cell)} is not ${what}.`);
      return value;
    });
  const percent = kind === 'number' && {
    percent: rows.some((row) => /\d ?%\)?$/.test(String(cellAt(sheet, row, column)))),
  };
  const common = {
    kind: kind === 'empty' ? 'text' : kind,
    ...percent,
    skipped: log.listed,
    question: null,
  } as const;
  try {
    let values: (string | number | null)[];
    if (kind === 'number') {
      const mark = marks.of(column) ?? 'point';
      values = valuesBy('a number', (row) => parseNumber(cellAt(sheet, row, column), mark));
    } else if (kind === 'date') {
      const dates = new DateColumns(sheet, rows, [column], options.dateOrder);
      values = valuesBy('a date', (row) => {
        const day = dates.dayAt(row, column);
        return day === null ? null : toIso(day);
      });
    } else values = rows.map((row) => String(cellAt(sheet, row, column)) || null);
    return { ...common, values, skippedCount: log.count } as PlainColumn;
  } catch (error) {
    // One column's doubt must not keep the others from being read.
    if (!(error instanceof InputError)) throw error;
    const { question } = error instanceof Ambiguity ? error : new Ambiguity('dateOrder', error.message);
    return { ...common, values: rows.map(() => null), skippedCount: 0, question };
  }
}

/** Reads the named sheet, or else the first that has numbers, as columns of numbers, dates and text. */
export function readPlainTable(sheets: Sheet[], options: FormatOptions): PlainTable {
  const candidates = chosenSheets(sheets, options.sheet);
  const kindsOf = (sheet: Sheet): ColumnKind[] => columnKinds(sheet, [...sheet.rows.keys()]);
  const sheet = candidates.find((each) => kindsOf(each).includes('number')) ?? candidates[0];
  const { first, last } = bodyOf(sheet, kindsOf(sheet));
  const above = sheet.rows[first - 1] ?? [];
  const hasHeader = first > 0 && (above.length > 1 || sheet.rows[first].length <= 2);

  const skipped = new SkipLog();
  const rows: number[] = [];
  sheet.rows.forEach((cells, row) => {
    const skip = (why: string): void =>
      skipped.add(sheet, row, 0, () => `${quoted(cells.join(' ').trim())} ${why}.`);
    const slipped = hasHeader && sheet.separator === ',' && above.length > 1 && cells.length > above.length;
    if (hasHeader && row === first - 1) return;
    if (row < first || row > last) skip(row < first ? 'is above the table' : 'is below the table');
    else if (typeof cells[0] === 'string' && cells[0].length < 12 && row > first && isTotalLabel(cells[0]))
      skip('is a summary of other rows');
    else if (slipped && sheet.rows[first].length <= above.length)
      skip('has more cells than there are headings');
    else rows.push(row);
  });

  const kinds = columnKinds(sheet, rows);
  checkLimit('cells', kinds.length * rows.length);
  // R writes no heading above its row names.
  const shifted = hasHeader && sheet.separator && kinds.length === above.length + 1 && above[0] !== '';
  const headings = !hasHeader
    ? []
    : shifted && (kinds[0] !== 'number' || String(cellAt(sheet, rows[0], 0)) === '1')
      ? ['', ...above]
      : above;
  const names = uniqueNames(
    kinds.map((_, column) => shortened(headings[column] ?? '', 200) || `Column ${column + 1}`),
  );
  const numberColumns = kinds.flatMap((kind, column) => (kind === 'number' ? [column] : []));
  const marks = new DecimalMarks(sheet, rows, numberColumns, options.decimal);
  return {
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    hasHeader,
    lines: rows.map((row) => sheet.lines[row]),
    ...(sheet.lineWord === 'column' && { across: true }),
    columns: kinds.flatMap((kind, column) =>
      kind === 'empty' && !headings[column]
        ? []
        : [{ name: names[column], ...readColumn(sheet, rows, column, kind, marks, options) } as PlainColumn],
    ),
    skipped: skipped.listed,
  };
}
