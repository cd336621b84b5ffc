import { z } from 'zod';
import { answers, idField } from './endpoint';

export const EXPORT_FORMATS = ['pdf', 'xlsx'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const formatField = z.enum(EXPORT_FORMATS);

/** Exports ask where to save, and answer with the file's name, or null when the user cancels. */
export const reportsApi = {
  /** `sections` lists the ids to include; without it, those that are not optional. */
  'runs.export': answers<string | null>()(
    z.object({ id: idField, format: formatField, sections: z.array(z.string().max(200)).optional() }),
  ),
};
