import { columnKinds, widthOf } from '../cells/column-kinds';
import { dateShape, numberAsDate } from '../cells/dates';
import { hasFraction, isNumber } from '../cells/numbers';
import { isMissing, quoted } from '../cells/text';
import { checkLimit } from '../limits';
import { isDateHeading, roleOf } from '../names/headings';
import { nameIn } from '../names/name-in-text';
import { publishesDecimalCommas } from '../names/publishers';
import { cellAt, type Cell, type Sheet, type SkipLog } from '../sheet';
import { MOST_HEADER_ROWS, splitByCommas, upright, withJoinedDates, withTitleDates } from './reshape';

/** Rows that have a date, and the rows above them: titles first, headings last. */
export interface DatedTable {
  header: Cell[][];
  rows: number[];
}

/** A sheet holds several tables where the headings change on the way down. */
export interface DatedSheet {
  sheet: Sheet;
  dateColumns: number[];
  tables: DatedTable[];
}

/** With no heading to go by, numbers are dates only if they are whole and in order. */
function unheadedSerials(sheet: Sheet): boolean {
  const cells = sheet.rows.filter((row) => row.length > 1 && isNumber(row[0])).map(([cell]) => cell);
  if (cells.length > 0 && cells.every((cell) => numberAsDate(cell)?.kind === 'open')) return true;
  if (cells.length < 2 || !cells.every((cell) => /^\d+$/.test(String(cell)) && numberAsDate(cell)))
    return false;
  const steps = cells.slice(1).map((cell, at) => Number(cell) - Number(cells[at]));
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

function dateColumnsOf(sheet: Sheet): number[] {
  const found = columnKinds(sheet, [...sheet.rows.keys()]).flatMap((kind, at) =>
    kind === 'date' ? [at] : [],
  );
  return found.length === 0 && unheadedSerials(sheet) ? [0] : found;
}

function startsTable(row: Cell[]): boolean {
  if (row.some(isNumber)) return false;
  const filled = row.filter((cell) => !isMissing(cell));
  const names = filled.map((cell) => (String(cell).length <= 40 ? nameIn(cell)?.kind : undefined));
  return names.includes('pair') || (row.length > 1 && (names.includes('code') || row.some(isDateHeading)));
}

/**
 * A row with more numbers than there are headings has slipped, and its rates would land in the wrong columns.
 * If all have one more, R has written row names with no heading above them.
 */
function aligned(sheet: Sheet, table: DatedTable, dateColumn: number, skipped: SkipLog): DatedTable {
  const { header, rows } = table;
  const width = Math.max(0, ...header.map((row) => row.length));
  if (!sheet.separator || sheet.turned || width === 0) return table;
  const spills = (row: number): boolean =>
    sheet.rows[row].length > width && sheet.rows[row].slice(width).some(isNumber);
  const long = rows.filter(spills);
  if (long.length === 0) return table;
  const headings = header[header.length - 1];
  const most = long.length > rows.length / 2;
  const rowNames =
    dateColumn > 0 ? isDateHeading(headings[dateColumn - 1] ?? '') : headings.every((cell) => nameIn(cell));
  if (most && rowNames && widthOf(sheet, rows) === width + 1) {
    return { rows, header: [...header.slice(0, -1), ['', ...headings]] };
  }
  const count = (row: number): string => `${sheet.rows[row].length} cells under ${width} headings`;
  if (
    most &&
    sheet.separator === ',' &&
    width > 1 &&
    long.every((row) => /^\d+$/.test(String(sheet.rows[row].at(-1))) || !sheet.rows[row].some(hasFraction))
  ) {
    throw splitByCommas(sheet, long[0], width);
  }
  if (most || width === 1) return table;
  for (const row of long) skipped.add(sheet, row, 0, () => `it has ${count(row)}.`);
  return { header, rows: rows.filter((row) => !spills(row)) };
}

/** Finds the tables among titles and notes, or null if the sheet has no dates. */
export function datedTables(given: Sheet, skipped: SkipLog): DatedSheet | null {
  const sheet = withJoinedDates(upright(given));
  const found = tablesIn(sheet, skipped);
  const titled = found ? null : withTitleDates(sheet);
  return titled ? tablesIn(titled, skipped) : found;
}

function tablesIn(sheet: Sheet, skipped: SkipLog): DatedSheet | null {
  const dateColumns = dateColumnsOf(sheet);
  const verdicts = new Map<Cell, boolean>();
  const isDate = (cell: Cell): boolean => {
    if (verdicts.size > 100_000) verdicts.clear();
    if (!verdicts.has(cell)) verdicts.set(cell, (dateShape(cell) ?? numberAsDate(cell)) !== null);
    return verdicts.get(cell) === true;
  };
  const isDated = (cells: Cell[]): boolean => dateColumns.some((column) => isDate(cells[column] ?? ''));
  const skip = (row: number): void =>
    skipped.add(sheet, row, 0, () => {
      const cell = cellAt(sheet, row, dateColumns[0]);
      if (sheet.rows[row].some(isNumber))
        return cell === '' ? 'it has no date.' : `${quoted(cell)} is not a date.`;
      return `${quoted(sheet.rows[row].join(' ').trim())} is not a dated quote.`;
    });

  const tables: DatedTable[] = [];
  let above: number[] = [];
  sheet.rows.forEach((cells, row) => {
    const current = tables.at(-1);
    // A date among the titles has no number beside it, and no other date under it.
    const opens = (): boolean =>
      cells.some((cell, column) => !dateColumns.includes(column) && isNumber(cell)) ||
      (cells.length > 1 && isDated(sheet.rows[row + 1] ?? []));
    if (!isDated(cells) || (!current && !opens())) return void above.push(row);
    if (above.length === 0 && current) return void current.rows.push(row);

    // A row of numbers is data with a bad date if it starts like one, or comes under the headings.
    const headings = above.findLast(
      (each) => isDateHeading(cellAt(sheet, each, dateColumns[0])) && !sheet.rows[each].some(isNumber),
    );
    const isData = (each: number): boolean => {
      const label = cellAt(sheet, each, dateColumns[0]);
      if (!sheet.rows[each].some(isNumber) || each === above[0] || roleOf(label) === 'units') return false;
      return each > (headings ?? Infinity) || /^\d|^$/.test(String(label));
    };
    const header = above
      .filter((each) => !isData(each))
      .slice(-MOST_HEADER_ROWS)
      .map((each) => sheet.rows[each]);
    const repeated =
      String(header.at(-1)) === String(current?.header.at(-1)) && !header.slice(0, -1).some(startsTable);
    if (current && (repeated || !header.some(startsTable))) {
      above.forEach(skip);
      current.rows.push(row);
    } else {
      above.filter((each) => isData(each) || (current && sheet.rows[each].some(isNumber))).forEach(skip);
      const titleOnly = current && header.every((each) => each.length === 1);
      tables.push({ header: titleOnly ? [...header, ...current.header.slice(-1)] : header, rows: [row] });
      checkLimit('files or sheets', tables.length);
    }
    above = [];
  });
  if (tables.length === 0) return null;
  above.forEach(skip);
  const notes = sheet.notes ?? above.slice(0, MOST_HEADER_ROWS).map((row) => sheet.rows[row].join(' '));
  const commas = publishesDecimalCommas(tables[0].header.at(-1) ?? []);
  return {
    sheet: { ...sheet, notes, ...(commas && { decimal: 'comma' }) },
    dateColumns,
    tables: tables.map((table) => aligned(sheet, table, dateColumns[0], skipped)),
  };
}
