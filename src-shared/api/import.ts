import { z } from 'zod';
import { nameField } from '../fields';
import type { ImportOutcome, ImportPreview } from '../import/preview';
import { readingOptions } from '../import/reading';
import { answers, idField } from './endpoint';

export const importApi = {
  /** Reads a held file and stores nothing. */
  'import.preview': answers<ImportPreview & { ticket: number }>()(
    z.object({
      file: idField,
      /** When absent, the answers that were given for a file like it are used. */
      options: readingOptions.optional(),
      /** The dataset to extend, or null for a new one. When absent, the one that the file continues. */
      into: idField.nullable().optional(),
    }),
  ),
  /** Stores exactly what the preview with this ticket showed. `name` is for a new dataset. */
  'import.commit': answers<ImportOutcome>()(
    z.object({ file: idField, ticket: idField, name: nameField.optional() }),
  ),
};
