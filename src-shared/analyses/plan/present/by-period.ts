import { column, type Column, type TableBlock } from '../../../document/blocks';
import type { ValueFormat } from '../../../document/format';

/** What a portrait page holds beside the names of the rows. */
const MOST_COLUMNS = 9;

export const INFERRED_NOTE = 'Inferred: an assumption that the source of the plan does not give.';

export function periodColumns(periods: readonly string[], format?: ValueFormat): Column[] {
  return periods.map((name) => column(`period:${name}`, name, format));
}

/** A table with periods across, cut into equal parts where it would be too wide. */
export function byPeriodTables(table: TableBlock): TableBlock[] {
  const count = table.columns.length - 1;
  const parts = Math.ceil(count / MOST_COLUMNS);
  if (parts <= 1) return [table];
  const width = Math.ceil(count / parts);
  return Array.from({ length: parts }, (_, part) => {
    const cut = <Item>(row: Item[]): Item[] => [
      row[0],
      ...row.slice(1 + part * width, 1 + (part + 1) * width),
    ];
    return {
      ...table,
      id: `${table.id}:${part}`,
      title: `${table.title} (${part + 1} of ${parts})`,
      columns: cut(table.columns),
      rows: table.rows.map(cut),
    };
  });
}
