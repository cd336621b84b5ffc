import type { Task } from '#shared/compute';
import { fileFields, formatOptions, type FileContent, type FormatOptions } from '#shared/import/formats';
import { READ_TABLE_TASK, type PlainTable } from '#shared/import/plain-table';
import { namingFile } from './ambiguity';
import { openSheets } from './files/open';
import { readPlainTable } from './plain-table';

export const readTableTask: Task<FileContent & FormatOptions, PlainTable> = {
  name: READ_TABLE_TASK,
  fromWindow: formatOptions.extend(fileFields),
  run: ({ fileName, bytes, ...options }) =>
    namingFile(fileName, async () => readPlainTable(await openSheets({ fileName, bytes }), options)),
};
