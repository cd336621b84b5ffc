import { z } from 'zod';
import { currencyField, isoDateField, reasonField } from '../fields';
import { samePair, type Pair } from '../rates/pair';
import type { Misread, RateSeries } from '../rates/series';
import { formatOptions, type DateOrder, type DecimalMark, type Question, type Skipped } from './formats';

/** A pair as a file quotes it: `currency` per `units` of `base`. */
export interface Quotation extends Pair {
  units: number;
}

/** Reads `EUR/USD`, `eurusd` and `100 JPY/CHF`. */
export function parseQuotation(text: string): Quotation | null {
  const parts = /^(10{0,6})? ?([A-Z]{3}) ?[/-]? ?([A-Z]{3})$/.exec(text.trim().toUpperCase());
  if (!parts || parts[2] === parts[3]) return null;
  return { base: parts[2], currency: parts[3], units: Number(parts[1] ?? 1) };
}

export function quotationText({ base, currency, units }: Quotation): string {
  return `${units === 1 ? '' : `${units} `}${base}/${currency}`;
}

const quotationField = z.string().refine((text) => parseQuotation(text) !== null, {
  error: ({ input }) =>
    `"${String(input)}" is not a pair. Write two different codes, such as EUR/USD for dollars per euro.`,
});

const labelField = z.string().max(500);

/** The user's answers about a file of rates. They are stored with each import. */
export const readingOptions = formatOptions.extend({
  dateColumn: labelField.optional(),
  /** Only these columns are read. */
  columns: z.array(labelField).max(1000).optional(),
  /** For a file that does not name its pair. */
  pair: quotationField.optional(),
  /** Bare currency codes are units of that currency per one of this. */
  quotedPer: currencyField.optional(),
  /** Bare currency codes are the price of that currency in this. */
  quotedIn: currencyField.optional(),
  /** What single columns hold, whatever the file says. A null pair leaves the column out. */
  pairs: z
    .array(z.object({ label: labelField, pair: quotationField.nullable() }))
    .max(1000)
    .optional(),
  /** Pairs that are right though they look misread, and moves that are real. The dataset keeps these, not the answers. */
  confirmed: z
    .array(
      z.object({
        base: currencyField,
        currency: currencyField,
        date: isoDateField.optional(),
        reason: reasonField,
      }),
    )
    .max(1000)
    .optional(),
});
export type ReadingOptions = z.infer<typeof readingOptions>;

export const LEFT_OUT_BY_USER = 'You left it out.';

/** A column of numbers, or in a long table the rows of one series. */
export interface ReadColumn {
  label: string;
  quotation: Quotation | null;
  /** The one currency that it names, such as `USD` or `100 JPY`, where it does not name two. */
  code: string | null;
  /** Its publisher quotes some pairs per 100 or more without saying so. */
  unitsUnsaid?: boolean;
  /** Its first number, as the file writes it. */
  example: string;
  used: boolean;
  /** Where its pair comes from, or why it is left out. */
  reason: string;
}

/** What the reader made of a file, as far as it got. */
export interface Understanding {
  /** Such as `Text, UTF-8, separated by semicolons`. */
  format: string;
  sheets: string[];
  sheetsRead: string[];
  /** The first lines, as cells. */
  excerpt: { line: number; cells: string[] }[];
  dateColumns: string[];
  dateColumn: string | null;
  /** Null when the dates name their months, or are a workbook's own. */
  dateOrder: DateOrder | null;
  decimal: DecimalMark | null;
  columns: ReadColumn[];
  /** The first thousand. */
  skipped: Skipped[];
  skippedCount: number;
  /** What the user should know, though nothing is wrong. */
  notes: string[];
  /** What suggests that the reading is wrong. */
  warnings: string[];
  /** Those that are still open. Each one's reason is among the warnings too. */
  misreads: Misread[];
  /** Equal for files that are laid out alike. */
  signature: string;
  /** While this is open, no series is given. */
  question: Question | null;
}

export interface Reading extends Understanding {
  series: RateSeries[];
}

/** The answers that take a misread's correction. None where it has none, or the file's own units rule it out. */
export function correctingPairs(
  { correction, ...pair }: Misread,
  columns: readonly ReadColumn[],
): { label: string; pair: string }[] {
  const own = columns.flatMap(({ label, used, quotation }) =>
    used && quotation && samePair(quotation, pair) ? [{ label, units: quotation.units }] : [],
  );
  if (!correction || (correction.base !== pair.base && own.some(({ units }) => units > 1))) return [];
  return own.map(({ label, units }) => ({
    label,
    pair: quotationText({ ...correction, units: units * correction.units }),
  }));
}
