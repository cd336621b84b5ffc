import type { IsoDate } from '../../dates';
import { counted } from '../../document/format';
import type { DateColumn, NumberColumn } from '../../import/plain-table';

export interface TableSample {
  name: string;
  values: number[];
  dates?: IsoDate[];
}

/**
 * The numbers of one column, with their dates if every one has a date: no value is lost for want of one.
 * The notes say what the user might not expect.
 */
export function sampleOfColumn(
  fileName: string,
  column: NumberColumn,
  dateColumn?: DateColumn,
): { sample: TableSample; notes: string[] } {
  const rows = [...column.values.keys()].filter((row) => column.values[row] !== null);
  const dates = rows.flatMap((row) => dateColumn?.values[row] ?? []);
  const missing = column.values.length - rows.length - column.skippedCount;
  const undated = dateColumn ? rows.length - dates.length : 0;
  const name = /^Column \d+$/.test(column.name) ? fileName : `${column.name} (${fileName})`;
  return {
    sample: {
      name: name.slice(0, 200),
      values: rows.map((row) => Number(column.values[row])),
      ...(dateColumn && undated === 0 && { dates }),
    },
    notes: [
      ...(missing > 0 ? [`Left out: ${counted(missing, 'empty or missing cell')}.`] : []),
      ...(column.percent ? ['Percentages are read as shares: 12% is 0.12.'] : []),
      ...(undated > 0
        ? [`The dates are not used: "${dateColumn?.name}" gives none for ${counted(undated, 'value')}.`]
        : []),
    ],
  };
}
