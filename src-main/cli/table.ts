import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { describeSkipped, type FileContent } from '#shared/import/formats';
import {
  READ_TABLE_TASK,
  type NumberColumn,
  type PlainTable,
  type TableOptions,
} from '#shared/import/plain-table';
import type { Pool } from '../jobs/pool';
import { fileAt, questionError, tell } from './reading';

/** Reads any file as named, typed columns, and says on standard error which lines are not part of the table. */
export async function readTableFile(
  pool: Pool,
  path: string,
  { sheet, dateOrder, decimal, ledger }: TableOptions,
  sheetFlag = '--sheet',
): Promise<PlainTable> {
  const input = { ...(await fileAt(path)), sheet, dateOrder, decimal, ledger };
  const table = await pool.compute<FileContent & TableOptions, PlainTable>({ name: READ_TABLE_TASK }, input);
  const choice = sheet === undefined && table.sheets.length > 1;
  tell(path, [
    ...(choice ? [`Read the sheet "${table.sheet}". Choose another with ${sheetFlag}.`] : []),
    ...describeSkipped(table.skipped),
  ]);
  return table;
}

/** Row numbers, as R and pandas write them in a first column with no heading. */
function isRowIndex({ name, values }: NumberColumn): boolean {
  return (
    /^(Column 1|index|id|row|no?\.?|#)$/i.test(name) &&
    values.every((value, at) => value === Number(values[0]) + at)
  );
}

/** The column that `--column` names, or the only column of numbers. Says on standard error which cells were skipped. */
export function numberColumn(path: string, table: PlainTable, wanted?: string): NumberColumn {
  const all = table.columns.filter((column) => column.kind === 'number');
  if (all.length === 0) throw new InputError(`${path} has no column of numbers.`);
  const fitting = all.filter((column) =>
    wanted === undefined
      ? all.length === 1 || !isRowIndex(column)
      : column.name.toLowerCase() === wanted.trim().toLowerCase(),
  );
  const column = all.find(({ name }) => name === wanted) ?? (fitting.length === 1 ? fitting[0] : undefined);
  if (!column) {
    const fault =
      wanted === undefined ? 'several columns of numbers' : `no column of numbers named "${wanted}"`;
    const names = listed(
      all.slice(0, 20).map(({ name }) => `"${name}"`),
      'or',
    );
    throw new InputError(`${path} has ${fault}. Choose ${names} with --column.`);
  }
  if (column.question) throw questionError(path, column.question);
  tell(path, describeSkipped(column.skipped, column.skippedCount));
  return column;
}
