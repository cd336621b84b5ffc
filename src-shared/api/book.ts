import { z } from 'zod';
import type { BookOptions } from '../analyses/book/options';
import type { BookRun } from '../analyses/book/result';
import { isoDateField } from '../fields';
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

export const bookApi = {
  /** What `runs.start` needs for the workspace's deals of the grid's base, or for the example where it has none at all. */
  'book.request': answers<BookRequest>()(bookQuery),
  /** The same, computed and not stored. */
  'book.preview': answers<BookRun>()(bookQuery),
};
