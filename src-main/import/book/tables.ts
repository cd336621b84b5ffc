import type { BookReading, Place, RowFault } from '#shared/deals/book-file';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { DecimalMarks } from '../cells/decimal-mark';
import { dividedExactly, parseNumber } from '../cells/numbers';
import { isMissing, quoted, shortened } from '../cells/text';
import { isTotalLabel } from '../names/headings';
import { cellAt, type Cell, type Sheet } from '../sheet';
import { COLUMNS, rolesOf, type Role } from './columns';

/** One row under its headings. An empty cell has no value, and an unreadable one is NaN. */
export interface Row {
  table: Table;
  at: number;
  values: Partial<Record<Role, string | number>>;
}

export interface Table {
  sheet: Sheet;
  head: number;
  columns: Map<Role, number>;
  body: number[];
}

export interface Log {
  faults: RowFault[];
  notes: string[];
}

function letterOf(column: number): string {
  return (
    (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

function placeAt({ sheet, head }: Table, row: number, column: number | undefined): Place {
  const named =
    column === undefined ? '' : `${letterOf(column)} (${shortened(cellAt(sheet, head, column), 40)})`;
  return { sheet: sheet.name, row: sheet.lines[row], column: named };
}

export function placeIn({ table, at }: Pick<Row, 'table' | 'at'>, role?: Role): Place {
  return placeAt(table, at, role && table.columns.get(role));
}

function tableAt(sheet: Sheet, head: number, roles: (Role | undefined)[], { faults, notes }: Log): Table {
  const table: Table = { sheet, head, columns: new Map(), body: [] };
  roles.forEach((role, column) => {
    if (role && table.columns.has(role))
      faults.push({
        ...placeAt(table, head, column),
        message: `Two columns hold "${COLUMNS[role].heading}". Keep one.`,
      });
    else if (role) table.columns.set(role, column);
  });
  const unread = sheet.rows[head].filter((heading, column) => heading !== '' && !roles[column]);
  if (unread.length > 0)
    notes.push(
      `${sheet.name}: not read, since no deal has such a column: ${listed(unread.slice(0, 20).map(quoted))}.`,
    );
  return table;
}

/** A sheet may hold several tables, one under another. Titles above the first are passed over. */
export function tablesOf(sheet: Sheet, log: Log): Table[] {
  const tables: Table[] = [];
  sheet.rows.forEach((cells, row) => {
    const roles = rolesOf(cells);
    if (roles) return void tables.push(tableAt(sheet, row, roles, log));
    const table = tables.at(-1);
    if (!table) return;
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === 1 || isTotalLabel(cellAt(sheet, row, Number(table.columns.get('deal')))))
      log.notes.push(
        `${sheet.name}, row ${sheet.lines[row]}: ${quoted(filled[0])} is taken for a note or a total, and not read.`,
      );
    else if (sheet.separator === ',' && cells.length > sheet.rows[table.head].length)
      log.faults.push({
        ...placeAt(table, row, undefined),
        message:
          'It has more cells than there are headings. Put quotes around a name or a number that has a comma.',
      });
    else table.body.push(row);
  });
  return tables;
}

function isBare(cell: Cell): boolean {
  return !String(cell).includes('%');
}

function saysPercent({ sheet, head, columns }: Table, role: Role): boolean {
  return COLUMNS[role].kind === 'share' && !isBare(cellAt(sheet, head, Number(columns.get(role))));
}

/**
 * Under a heading with %, 0.5 is a half or a half per cent. The enhancement settles it, since none is
 * under 1% or over 100%. Otherwise it is asked: a wrong guess would look right.
 */
export function percentagesOf(
  tables: readonly Table[],
  given: BookReading['percentages'],
): BookReading['percentages'] {
  const bareIn = (roles: Role[]): number[] =>
    tables.flatMap((table) =>
      [...table.columns]
        .filter(([role]) => roles.includes(role) && saysPercent(table, role))
        .flatMap(([, column]) => table.body.map((row) => cellAt(table.sheet, row, column)))
        .filter(isBare)
        .map((cell) => Number(parseNumber(cell, 'point') ?? parseNumber(cell, 'comma')))
        .filter((value) => value > 0),
    );
  const [all, enhancements] = [bareIn(Object.keys(COLUMNS) as Role[]), bareIn(['availableEnhancement'])];
  if (given || all.length === 0) return given;
  if (enhancements.length > 0 && enhancements.every((value) => value > 1)) return 'points';
  if (enhancements.length > 0 && all.every((value) => value <= 1)) return 'shares';
  if (all.every((value) => value > 2)) return 'points';
  throw new InputError(
    `Under a heading with %, ${all[0]} can mean ${all[0]}% or ${dividedExactly(all[0], 0.01)}%.`,
    'percentages',
  );
}

const UNIT = / ?(?:x|×|months?|days?)$/i;
/** A dash is an accountant's zero. An optional amount or rate with one is not given. */
const DASH_IS_NONE: Role[] = ['spot', 'guaranteeInPlace', 'rateStress'];

export function rowsOf(table: Table, { decimal, percentages }: BookReading, { faults }: Log): Row[] {
  const { sheet, body, columns } = table;
  const numeric = [...columns].flatMap(([role, column]) => (COLUMNS[role].kind === 'text' ? [] : [column]));
  const marks = new DecimalMarks(sheet, body, numeric, decimal);
  const rows = body.map((at): Row => ({ table, at, values: {} }));
  for (const [role, column] of columns) {
    const mark = numeric.includes(column) ? (marks.of(column) ?? 'point') : null;
    const inPoints = percentages === 'points' && saysPercent(table, role);
    const read = (cell: Cell): string | number | undefined => {
      const isError = /^#[A-Z/]+[0!?]*$/.test(String(cell));
      if (mark === null)
        return isError
          ? NaN
          : role !== 'deal' && isMissing(cell) && String(cell)[0] !== '#'
            ? undefined
            : String(cell);
      if (cell === '-' && !DASH_IS_NONE.includes(role)) return 0;
      if (isMissing(cell) && !isError) return undefined;
      const value = parseNumber(typeof cell === 'string' ? cell.replace(UNIT, '') : cell, mark);
      if (value === null || (!isBare(cell) && COLUMNS[role].kind !== 'share')) return NaN;
      return inPoints && isBare(cell) ? dividedExactly(value, 100) : value;
    };
    for (const row of rows) {
      const cell = cellAt(sheet, row.at, column);
      if (cell === '') continue;
      row.values[role] = read(cell);
      if (Number.isNaN(row.values[role]))
        faults.push({
          ...placeIn(row, role),
          message: `${quoted(cell)} is ${mark ? 'not a plain number' : 'a spreadsheet’s error'}.`,
        });
    }
  }
  return rows;
}
