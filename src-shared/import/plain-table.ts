import type { IsoDate } from '../dates';
import type { FormatOptions, Question, Skipped } from './formats';

/** The task that the window runs on a held file, with `TableOptions` as its input. It answers with a `PlainTable`. */
export const READ_TABLE_TASK = 'import.table';

export interface TableOptions extends FormatOptions {
  /** A monthly report: a dash is zero, `202401` is a month, and the months may run across. */
  ledger?: boolean;
}

interface ColumnOf<Kind, Value> {
  /** The heading, or `Column 2` where there is none. Unique in its table. */
  name: string;
  kind: Kind;
  /** One for each row. Null where the cell is empty, marked as missing, or skipped. */
  values: (Value | null)[];
  /** The first thousand cells that are not of the column's kind. */
  skipped: Skipped[];
  skippedCount: number;
  /** Set when the column reads in two ways. Its values are all null until an option settles it. */
  question: Question | null;
}

/** `12.5%` is read as 0.125, and `percent` then says so. */
export type NumberColumn = ColumnOf<'number', number> & { percent: boolean };
export type DateColumn = ColumnOf<'date', IsoDate>;
export type TextColumn = ColumnOf<'text', string>;
export type PlainColumn = NumberColumn | DateColumn | TextColumn;

/** Any table, as named and typed columns of equal length. */
export interface PlainTable {
  /** Every sheet of the file that has cells. A text file has one. */
  sheets: string[];
  sheet: string;
  hasHeader: boolean;
  /** The line of the file that each row is on. */
  lines: number[];
  /** Set where the rows are the file's columns, which `lines` then counts. */
  across?: true;
  columns: PlainColumn[];
  /** Whole lines that are not rows: titles, totals and notes. */
  skipped: Skipped[];
}

/** `on line 7`. */
export function whereIn({ lines, across }: PlainTable, row: number): string {
  return `${across ? 'in column' : 'on line'} ${lines[row]}`;
}
