// Brings rarer layouts into the usual one, with a date on each row.
import { InputError } from '#shared/errors';
import { widthOf } from '../cells/column-kinds';
import { dateInText, dateShape } from '../cells/dates';
import { monthNamed } from '../cells/month-names';
import { isNumber } from '../cells/numbers';
import { uniqueNames, wordsOf } from '../cells/text';
import { checkLimit } from '../limits';
import { isDateHeading } from '../names/headings';
import { nameIn, namesCurrency } from '../names/name-in-text';
import { placeOf, spread, type Cell, type Sheet } from '../sheet';

export const MOST_HEADER_ROWS = 100;

const DATE_PARTS = [
  /^(year|jahr|annee|ano|anno|ar|rok)$/,
  /^(month|monat|mois|mes|mese|manad)$/,
  /^(day|tag|jour|dia|giorno|dag)$/,
];

const datesIn = (cells: readonly Cell[]): number => spread(cells, 100).filter(dateShape).length;

export function splitByCommas(sheet: Sheet, row: number, headings: number): InputError {
  return new InputError(
    `There are ${sheet.rows[row].length} cells under ${headings} headings on ${placeOf(sheet, row)}. If commas mark the decimals or thousands too, save it with semicolons between the cells.`,
  );
}

/** Turns a sheet whose dates run along a row. Where the table goes on in further blocks, rows are matched by their labels. */
export function upright(sheet: Sheet): Sheet {
  const { rows } = sheet;
  const across = rows
    .slice(0, MOST_HEADER_ROWS)
    .findIndex((row) => datesIn(row) >= Math.max(2, Math.min(row.length, 100) / 2));
  if (across < 0 || across === rows.length - 1 || sheet.lineWord === 'record') return sheet;
  const labels = rows[across].findIndex(dateShape);
  const labelOf = (row: Cell[]): string => row.slice(0, labels).join('\n');
  const isHead = (row: Cell[]): boolean =>
    labels > 0 && labelOf(row) === labelOf(rows[across]) && dateShape(row[labels] ?? '') !== null;
  if (spread(rows.slice(across + 1), 50).some((row) => row.length > 1 && datesIn(row) > 0 && !isHead(row)))
    return sheet;
  checkLimit('columns', rows.length - across);
  checkLimit('cells', widthOf(sheet) * (rows.length - across));

  const blocks: number[][] = [];
  const texts: number[] = [];
  rows.forEach((row, at) => {
    if (at === across || (at > across && isHead(row))) blocks.push([at]);
    else if (at < across || row.length === 1) texts.push(at);
    else blocks[blocks.length - 1].push(at);
  });
  for (const [head, ...body] of sheet.separator === ',' ? blocks : []) {
    const slipped = body.find((at) => rows[at].slice(rows[head].length).some(isNumber));
    if (slipped !== undefined) throw splitByCommas(sheet, slipped, rows[head].length);
  }
  const keysOf = (block: number[]): string[] => uniqueNames(block.map((at) => labelOf(rows[at])));
  const keys = [...new Set(blocks.flatMap(keysOf))];
  checkLimit('cells', keys.length * blocks.length * widthOf(sheet));
  const placed = blocks.map((block) => {
    const places = new Map(keysOf(block).map((key, at) => [key, block[at]]));
    return keys.map((key) => places.get(key) ?? -1);
  });
  const firstPlaces = keys.map((_, key) => placed.find((places) => places[key] >= 0)?.[key] ?? -1);
  const columns = blocks.flatMap((block, at) => {
    const own = Array.from({ length: widthOf(sheet, block) }, (_, column) => column).slice(at && labels);
    const lines = placed[at].map((row) => sheet.lines[row] ?? sheet.lines[block[0]]);
    return own.map((column) => ({ column, lines, places: column < labels ? firstPlaces : placed[at] }));
  });
  const lastHead = blocks[blocks.length - 1][0];
  return {
    ...sheet,
    turned: columns,
    rows: columns.map(({ column, places }) => places.map((row) => rows[row]?.[column] ?? '')),
    titles: texts.filter((at) => at < lastHead).map((at) => rows[at].join(' ')),
    notes: texts.filter((at) => at > lastHead).map((at) => rows[at].join(' ')),
  };
}

const isYear = (cell?: Cell): boolean => /^\d{4}$/.test(String(cell));
const isSmall = (cell?: Cell): boolean => /^\d\d?$/.test(String(cell));
const isMonthName = (cell?: Cell): boolean =>
  /^\p{L}{3,12}\.?$/u.test(String(cell ?? '')) && monthNamed(wordsOf(String(cell))) !== null;

/** The columns of the year, the month and any day, by their headings or else by a year beside a month's name. */
function datePartsOf({ rows }: Sheet): { first: number; places: number[]; headed: boolean } | null {
  for (const [at, whole] of rows.slice(0, MOST_HEADER_ROWS).entries()) {
    const row = whole.slice(0, 20);
    const [year, month, day] = DATE_PARTS.map((part) => row.findIndex((cell) => part.test(wordsOf(cell))));
    if (year >= 0 && month >= 0) {
      const isDatedElsewhere = day < 0 && row.some((cell, column) => column !== month && isDateHeading(cell));
      return isDatedElsewhere
        ? null
        : { first: at + 1, places: day < 0 ? [year, month] : [year, month, day], headed: true };
    }
    if (isYear(row[0]) && isMonthName(row[1]))
      return { first: at, places: isSmall(row[2]) && row.length > 3 ? [0, 1, 2] : [0, 1], headed: false };
  }
  return null;
}

/** Puts the date in the year's column, where its parts have one each. A year or a month holds until the next is given. */
export function withJoinedDates(sheet: Sheet): Sheet {
  const parts = datePartsOf(sheet);
  if (!parts || sheet.rows[parts.first]?.some(dateShape)) return sheet;
  const { first, places, headed } = parts;
  const withDate = (row: Cell[], date: string): Cell[] =>
    row.map((cell, column) => (column === places[0] ? date : places.includes(column) ? '' : cell));
  let held: Cell[] = [];
  const rows = sheet.rows.map((row, at) => {
    if (at < first) return headed && at === first - 1 ? withDate(row, 'Date') : row;
    const own = places.map((place) => row[place] ?? '');
    const start = own.findIndex((cell) => cell !== '');
    const filled = own.map((cell, part) => (part < start ? held[part] : cell));
    if (!isYear(filled[0]) || !filled.slice(1).every((cell) => isSmall(cell) || isMonthName(cell)))
      return row;
    held = filled;
    return withDate(row, filled.join('-'));
  });
  return { ...sheet, rows };
}

/** Gives each row of a day's list of currencies the date in the title above it. Null if it is no such list. */
export function withTitleDates(sheet: Sheet): Sheet | null {
  if (sheet.turned || sheet.rows.length > 100_000) return null;
  let date: string | null = null;
  let isListed = false;
  const rows = sheet.rows.map((row) => {
    const isQuote = row.some(isNumber);
    const stated = !isQuote && row.length <= 2 && dateInText(row.join(' '));
    if (stated) date = stated;
    if (stated || row.length === 1) return [row.join(' ').replace(/^(?=\d)/, 'Of ')];
    isListed ||= isQuote && date !== null && row.some((cell) => namesCurrency(nameIn(cell)));
    return [isQuote ? (date ?? '') : 'Date', ...row];
  });
  return isListed ? { ...sheet, rows } : null;
}
