import { z } from 'zod';
import type { BookOptions } from '../analyses/book/options';
import type { BookRun } from '../analyses/book/result';
import { bookReading, type BookFile } from '../deals/book-file';
import type { DealImport } from '../deals/deal-changes';
import type { HistoryPoint } from '../deals/present/history';
import { currencyField, isoDateField, nameField } from '../fields';
import type { DataSource } from '../rates/series';
import { answers, idField, sourceField } from './endpoint';

/** `against` is the grid before. Spot comes from `source`, or else from the dataset that the base's policy reads. */
const bookQuery = z.object({
  grid: idField,
  against: idField.optional(),
  to: isoDateField.optional(),
  source: sourceField.optional(),
});
export type BookQuery = z.infer<typeof bookQuery>;

export interface BookRequest {
  options: BookOptions;
  sources: DataSource[];
}

export interface BookImport extends Omit<BookFile, 'deals'> {
  deals: DealImport[];
  /** The saved deals that the file does not name. */
  absent: string[];
}

export const bookApi = {
  /** What `runs.start` needs for the workspace's deals of the grid's base, or for the example where it has none at all. */
  'book.request': answers<BookRequest>()(bookQuery),
  /** The same, computed and not stored. */
  'book.preview': answers<BookRun>()(bookQuery),
  'book.history': answers<HistoryPoint[]>()(bookQuery.extend({ name: nameField })),
  /** Without `store`, or with a fault or a question, it is a preview. `base` is for deals that name none. */
  'book.import': answers<BookImport>()(
    z.object({
      files: z.array(idField).min(1).max(50),
      reading: bookReading,
      base: currencyField,
      asOf: isoDateField,
      store: z.boolean(),
      deleteAbsent: z.boolean().optional(),
    }),
  ),
  /** Saves the workbook that `book.import` reads: empty, or filled with the workspace's deals. */
  'book.workbook': answers<string | null>()(z.object({ filled: z.boolean() })),
};
