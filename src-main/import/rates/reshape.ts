// Brings rarer layouts into the usual one, with a date on each row.
import { widthOf } from '../cells/column-kinds';
import { dateShape } from '../cells/dates';
import { wordsOf } from '../cells/text';
import { checkLimit } from '../limits';
import { spread, type Cell, type Sheet } from '../sheet';

export const MOST_HEADER_ROWS = 100;

const DATE_PARTS = [
  /^(year|jahr|annee|ano|anno)$/,
  /^(month|monat|mois|mes|mese)$/,
  /^(day|tag|jour|dia|giorno)$/,
];

/** Turns a sheet whose dates run along a row. */
export function upright(sheet: Sheet): Sheet {
  const datesIn = (cells: readonly Cell[]): number => cells.filter(dateShape).length;
  const top = sheet.rows.slice(0, MOST_HEADER_ROWS);
  const across = top.findIndex(
    (row) => datesIn(spread(row, 100)) >= Math.max(2, Math.min(row.length, 100) / 2),
  );
  if (across < 0 || sheet.lineWord === 'record') return sheet;
  const below = sheet.rows.slice(across + 1);
  if (below.length === 0 || spread(below, 50).some((row) => datesIn(spread(row, 100)) > 0)) return sheet;
  const rows = sheet.rows.slice(across);
  const width = widthOf(sheet);
  checkLimit('columns', rows.length);
  checkLimit('cells', width * rows.length);
  return {
    ...sheet,
    turned: true,
    rows: Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? '')),
    lines: sheet.lines.slice(across),
    titles: top.slice(0, across).map((row) => row.join(' ')),
  };
}

/** Puts the date in the year's column, where year, month and day have one each and there is no other date. */
export function withJoinedDates(sheet: Sheet): Sheet {
  const placesIn = (row: Cell[]): number[] =>
    DATE_PARTS.map((part) => row.slice(0, 20).findIndex((cell) => part.test(wordsOf(cell))));
  const headings = sheet.rows.slice(0, MOST_HEADER_ROWS).findIndex((row) => !placesIn(row).includes(-1));
  if (headings < 0 || sheet.rows[headings + 1]?.some(dateShape)) return sheet;
  const places = placesIn(sheet.rows[headings]);
  const rows = sheet.rows.map((row, at) => {
    if (at < headings || (at > headings && !/^\d{4}$/.test(String(row[places[0]])))) return row;
    const date = at === headings ? 'Date' : places.map((place) => row[place]).join('-');
    return row.map((cell, column) => (column === places[0] ? date : places.includes(column) ? '' : cell));
  });
  return { ...sheet, rows };
}
