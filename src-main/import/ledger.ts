import { dateShape } from './cells/dates';
import { isNumber } from './cells/numbers';
import { widthOf } from './cells/column-kinds';
import { addRow, cellAt, type Cell, type Sheet } from './sheet';
import { checkLimit } from './limits';

const COMPACT_MONTH = /^((?:19|20)\d\d)(0[1-9]|1[0-2])$/;
/** Accounting formats show zero as a dash, with or without the currency's sign. */
const DASH = /^[$€£¥]? ?- ?[$€£¥]?$/;
const LEAST_MONTHS = 3;
const HEADING_ROWS = 50;

/** `202401` is as good an amount as a month. It is a month where every number in its line is one, mostly a month from the last. */
function withMonths(line: Cell[]): Cell[] {
  const found = line.filter(isNumber).map((cell) => COMPACT_MONTH.exec(String(cell)));
  const counts = found.map((parts) => (parts ? 12 * Number(parts[1]) + Number(parts[2]) : NaN));
  const steps = counts.filter((count, at) => Math.abs(count - counts[at - 1]) === 1).length;
  if (counts.length < LEAST_MONTHS || counts.some(Number.isNaN) || 2 * steps < counts.length) return line;
  return line.map((cell) =>
    COMPACT_MONTH.test(String(cell)) ? String(cell).replace(COMPACT_MONTH, '$1-$2') : cell,
  );
}

function datesIn(line: readonly Cell[]): number {
  return line.filter(dateShape).length;
}

/** Each column that is headed by a month becomes a row. Those of totals and averages have no such heading. */
function turned(sheet: Sheet, head: number): Sheet {
  const months = withMonths(sheet.rows[head]);
  const first = months.findIndex(dateShape);
  const body = sheet.rows.slice(head + 1).filter((cells) => cells.length > first);
  const labelOf = (cells: Cell[]): string =>
    cells
      .slice(0, first)
      .filter((cell) => cell !== '' && !isNumber(cell))
      .join(' ');
  const result: Sheet = {
    ...sheet,
    rows: [],
    lines: [],
    lineWord: 'column',
    separator: sheet.separator === ';' ? ';' : undefined,
  };
  addRow(result, ['Month', ...body.map(labelOf)], first);
  months.forEach((month, column) => {
    if (dateShape(month)) addRow(result, [month, ...body.map((cells) => cells[column] ?? '')], column + 1);
  });
  return result;
}

/** A monthly report as accountants lay it out, with a row for each month and its zeros written as such. */
export function asLedger(sheet: Sheet): Sheet {
  checkLimit('cells', widthOf(sheet) * sheet.rows.length);
  const columns = Array.from({ length: widthOf(sheet) }, (_, column) =>
    withMonths(sheet.rows.map((_row, row) => cellAt(sheet, row, column))),
  );
  const across = sheet.rows.slice(0, HEADING_ROWS).map((cells) => datesIn(withMonths(cells)));
  const most = Math.max(...across);
  const isAcross = most >= LEAST_MONTHS && columns.every((cells) => datesIn(cells) < most);
  const upright = isAcross
    ? turned(sheet, across.indexOf(most))
    : { ...sheet, rows: sheet.rows.map((cells, row) => cells.map((_, column) => columns[column][row])) };
  const withZeros = (cells: Cell[]): Cell[] =>
    datesIn(cells) > 0 ? cells.map((cell) => (DASH.test(String(cell)) ? 0 : cell)) : cells;
  return { ...upright, rows: upright.rows.map(withZeros) };
}
