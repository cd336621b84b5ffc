import { InputError } from '../errors';
import { whereIn, type PlainTable } from './plain-table';

interface ValueOfKind {
  number: number;
  date: string;
  text: string;
}

/** A column in which every row must have a value. Throws `InputError` that names the first line with none. */
export function valuesOf<Kind extends keyof ValueOfKind>(
  table: PlainTable,
  name: string,
  kind: Kind,
): ValueOfKind[Kind][] {
  const column = table.columns.find((each) => each.name === name && each.kind === kind);
  if (!column) throw new InputError(`There is no ${kind} column named "${name}".`);
  if (column.question) throw new InputError(column.question.message, column.question.option);
  const empty = column.values.indexOf(null);
  if (empty < 0) return column.values as ValueOfKind[Kind][];
  const advice = kind === 'number' ? ' Write 0 where there is none.' : '';
  throw new InputError(`"${name}" has no ${kind} ${whereIn(table, empty)}.${advice}`);
}
