import { z } from 'zod';
import type { Task } from '#shared/compute';
import { fileFields, formatOptions, type FileContent } from '#shared/import/formats';
import { READ_TABLE_TASK, type PlainTable, type TableOptions } from '#shared/import/plain-table';
import { namingFile } from './ambiguity';
import { openSheets } from './files/open';
import { asLedger } from './ledger';
import { readPlainTable } from './plain-table';

export const readTableTask: Task<FileContent & TableOptions, PlainTable> = {
  name: READ_TABLE_TASK,
  fromWindow: formatOptions.extend({ ...fileFields, ledger: z.boolean().optional() }),
  run: ({ fileName, bytes, usualDecimal, ledger, ...options }) =>
    namingFile(fileName, async () => {
      const sheets = await openSheets({ fileName, bytes, usualDecimal }, { plain: true });
      return readPlainTable(ledger ? sheets.map(asLedger) : sheets, options);
    }),
};
