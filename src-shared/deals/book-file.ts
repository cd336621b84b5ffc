import { z } from 'zod';
import { DECIMAL_MARKS } from '../import/formats';
import { option } from '../option';
import type { Deal } from './deal';
import type { Transaction } from './transaction';

/** What a book's tables may leave open. */
export const bookReading = z.object({
  decimal: option(z.enum(DECIMAL_MARKS).optional(), { label: 'Decimal mark' }),
  percentages: option(z.enum(['points', 'shares']).optional(), {
    label: 'Percentages',
    flag: '--percentages <kind>',
    usage: 'under a heading with %, whether 25% is written 25 (points) or 0.25 (shares)',
  }),
});
export type BookReading = z.infer<typeof bookReading>;

export interface BookQuestion {
  option: keyof BookReading;
  message: string;
  choices: { value: string; label: string }[];
}

/** Where something stands in a file. In JSON, the row is the deal's place and the column is a field. */
export interface Place {
  sheet: string;
  row: number;
  column: string;
}

export interface RowFault extends Place {
  message: string;
}

/** No deal is given while there is a fault or a question. */
export interface BookFile {
  deals: (Deal | Transaction)[];
  faults: RowFault[];
  question: BookQuestion | null;
  /** What was passed over. */
  notes: string[];
}

export function faultText({ sheet, row, column, message }: RowFault): string {
  return `${sheet}, row ${row}${column && `, column ${column}`}: ${message}`;
}
