import { z } from 'zod';
import { formatValue } from '../document/format';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  dmy: 'Day, month, year',
  mdy: 'Month, day, year',
  ymd: 'Year, month, day',
};

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const DECIMAL_MARK_LABELS: Record<DecimalMark, string> = {
  point: 'Point (1,234.56)',
  comma: 'Comma (1.234,56)',
};

/** What settles the reading of any table. Each is worked out from the file when absent. */
export const formatOptions = z.object({
  sheet: z.string().max(500).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
});
export type FormatOptions = z.infer<typeof formatOptions>;

/** A file's content as tasks receive it. */
export const fileFields = {
  fileName: z.string(),
  bytes: z.instanceof(Uint8Array),
  usualDecimal: z.enum(DECIMAL_MARKS).optional(),
};
export interface FileContent {
  fileName: string;
  bytes: Uint8Array;
  /** For pasted cells: the system's mark, which settles what the cells leave open. */
  usualDecimal?: DecimalMark;
}

/** Something that the file leaves open, and the option that settles it. */
export interface Question {
  option: keyof FormatOptions | 'dateColumn' | 'columns' | 'pair' | 'quotedPer' | 'pairs';
  message: string;
  choices: { value: string; label: string }[];
}

/** A line or a cell that was not read. */
export interface Skipped {
  line: number;
  /** Such as `line 12`, or `row 12 of Rates`. */
  place: string;
  reason: string;
}

/** One sentence for each of the first few, and a count of the rest. */
export function describeSkipped(skipped: readonly Skipped[], total = skipped.length, most = 20): string[] {
  const shown = skipped.slice(0, most).map(({ place, reason }) => `Skipped on ${place}: ${reason}`);
  const rest = total - shown.length;
  return rest > 0 ? [...shown, `Skipped ${formatValue(rest, 'integer')} more.`] : shown;
}
