import { rm } from 'node:fs/promises';
import type { FileFilter } from '#shared/api/files';
import { delimited } from '#shared/document/table-text';
import {
  PUBLISHED,
  publishedRows,
  READ_GRID_TASK,
  signaturesBeside,
  type GridFile,
  type GridReading,
  type PublishFormat,
} from '#shared/grid/published';
import type { GridRecord, StoredGrid } from '#shared/grid/record';
import type { FileContent } from '#shared/import/formats';
import { writeWholeFile } from '../../export/write-file';
import type { Services } from '../context';
import { computeRun } from '../runs';
import type { Computing } from './build';
import { storeGrid, type GridRun } from './record';
import { stopIfCancelled } from '#shared/errors';
import { actText } from '#shared/grid/present/approval';
import { proofText } from '../../signing/proof';

export const PUBLISH_FILTERS: Record<PublishFormat, FileFilter> = {
  xlsx: { name: 'Excel workbook', extensions: ['xlsx'] },
  csv: { name: 'CSV', extensions: ['csv'] },
};

/** Answers with the files written: a signed CSV file has a second beside it. */
export async function publishGrid(
  { pool, signal }: Computing,
  record: GridRecord,
  format: PublishFormat,
  path: string,
): Promise<string[]> {
  const content =
    format === 'csv'
      ? delimited([PUBLISHED.columns, ...publishedRows(record)])
      : await pool.compute<GridRecord, Uint8Array>({ name: 'export.grid' }, record, signal);
  stopIfCancelled(signal);
  await writeWholeFile(path, content);
  if (format !== 'csv') return [path];
  const words = record.acts.map((act) => `${actText(act).replace(/\s+/g, ' ')}\n`).join('');
  if (record.acts.length > 0) await writeWholeFile(signaturesBeside(path), words + proofText(record.acts));
  else await rm(signaturesBeside(path), { force: true });
  return record.acts.length > 0 ? [path, signaturesBeside(path)] : [path];
}

export function readGridFile(
  { pool, signal }: Computing,
  file: FileContent,
  reading: GridReading,
): Promise<GridFile> {
  return pool.compute({ name: READ_GRID_TASK }, { ...reading, ...file }, signal);
}

/** Stores a table as a draft under its own name. Whatever approval it claims stays with the file. */
export async function importGrid(services: Services, { grid }: GridFile, name: string): Promise<StoredGrid> {
  const options = { table: { name, base: grid.base, cells: grid.cells } };
  const run: GridRun = await computeRun(services.pool, { kind: 'grid', options, data: [] }, services);
  stopIfCancelled(services.signal);
  return storeGrid(services.db, run, { name });
}
