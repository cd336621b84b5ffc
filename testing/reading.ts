import { utils, write, type BookType } from '@e965/xlsx';
import { openSheets } from '#main/import/files/open';
import { readRates } from '#main/import/rates/read-rates';
import { toIso } from '#shared/dates';
import type { FileContent } from '#shared/import/formats';
import type { Reading, ReadingOptions } from '#shared/import/reading';
import { pairName, type RateSeries } from '#shared/rates/series';

export function fileOf(content: string | Uint8Array, fileName = 'rates.csv'): FileContent {
  return { fileName, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

export async function readingOf(
  content: string | Uint8Array,
  options: ReadingOptions = {},
  fileName?: string,
): Promise<Reading> {
  return readRates(await openSheets(fileOf(content, fileName)), options);
}

/** Each pair's quotes as `2024-01-15 1.0945, …`, for comparing at a glance. */
export function quotesIn(series: readonly RateSeries[]): Record<string, string> {
  return Object.fromEntries(
    series.map((each) => [
      pairName(each),
      Array.from(each.days, (day, at) => `${toIso(day)} ${each.rates[at]}`).join(', '),
    ]),
  );
}

/** The quotes of a file that must read without a question. */
export async function quotesOf(...args: Parameters<typeof readingOf>): Promise<Record<string, string>> {
  const { question, series } = await readingOf(...args);
  if (question) throw new Error(`Asked for ${question.option}: ${question.message}`);
  return quotesIn(series);
}

/** A cell that holds an Excel serial and is formatted as a date. */
export function dateCell(serial: number): object {
  return { t: 'n', v: serial, z: 'dd/mm/yyyy' };
}

export function workbookOf(
  sheets: Record<string, unknown[][]>,
  { bookType = 'xlsx' as BookType, date1904 = false } = {},
): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { type: 'buffer', bookType, compression: true }) as Uint8Array;
}
