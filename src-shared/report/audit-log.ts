import { z } from 'zod';
import { isoDateField } from '../fields';
import type { AuditEntry } from './audit';

/** Dates are in UTC, as the log prints them, and both are included. */
export const logFilterField = z.object({
  action: z.string().max(60).optional(),
  user: z.string().max(200).optional(),
  from: isoDateField.optional(),
  to: isoDateField.optional(),
  text: z.string().max(200).optional(),
});
export type LogFilter = z.infer<typeof logFilterField>;

export function filterLog<Entry extends AuditEntry>(
  entries: readonly Entry[],
  { action, user, from, to, text = '' }: LogFilter,
): Entry[] {
  const words = text.trim().toLowerCase();
  return entries.filter(
    (entry) =>
      (!action || entry.action === action) &&
      (!user || entry.user === user) &&
      (!from || entry.at >= from) &&
      (!to || entry.at.slice(0, 10) <= to) &&
      entry.detail.toLowerCase().includes(words),
  );
}
