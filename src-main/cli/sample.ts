import { basename } from 'node:path';
import { sampleOfColumn, type TableSample } from '#shared/analyses/tail/table-sample';
import { InputError } from '#shared/errors';
import type { DateColumn, PlainTable } from '#shared/import/plain-table';
import type { Pool } from '../jobs/pool';
import { questionError, tell, warnOfIdleFlags, type ReadingFlags } from './reading';
import { numberColumn, readTableFile } from './table';

/** The column that `--date-column` names, or the only column of dates. */
function dateColumnOf(path: string, table: PlainTable, wanted?: string): DateColumn | undefined {
  const all = table.columns.filter((column) => column.kind === 'date');
  if (wanted === undefined && all.length > 1)
    tell(path, ['Several columns hold dates. To use one, name it with --date-column.']);
  const column =
    wanted === undefined
      ? all[all.length === 1 ? 0 : -1]
      : all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!column && wanted !== undefined)
    throw new InputError(`${path} has no column of dates named "${wanted}".`);
  if (column?.question) throw questionError(path, column.question);
  return column;
}

/** Reads `--sample`: one column of numbers from any file, and with `dated` its dates too, where it has them. */
export async function readSample(
  pool: Pool,
  path: string,
  flags: ReadingFlags,
  { dated = false } = {},
): Promise<TableSample> {
  if (flags.column && flags.column.length > 1)
    throw new InputError('A sample is one column: give --column once.');
  warnOfIdleFlags(flags, 'a sample');
  const table = await readTableFile(pool, path, flags);
  const column = numberColumn(path, table, flags.column?.[0]);
  const { sample, notes } = sampleOfColumn(
    basename(path),
    column,
    dated ? dateColumnOf(path, table, flags.dateColumn) : undefined,
  );
  tell(path, notes);
  return sample;
}
