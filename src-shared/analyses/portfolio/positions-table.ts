import { InputError } from '../../errors';
import { parseInput, currencyField } from '../../fields';
import { valuesOf } from '../../import/column-values';
import type { PlainTable } from '../../import/plain-table';
import type { Position } from './options';

const CODE = /^[a-z]{3}$/i;

/** The headings of the columns that could hold the currencies, and the amounts. */
export function positionColumns({ columns }: PlainTable): { currency: string[]; amount: string[] } {
  const mostlyCodes = (values: readonly unknown[]): boolean =>
    2 * values.filter((value) => CODE.test(String(value))).length >= values.length;
  return {
    currency: columns
      .filter(({ kind, values }) => kind === 'text' && mostlyCodes(values))
      .map(({ name }) => name),
    amount: columns.filter((column) => column.kind === 'number' && !column.percent).map(({ name }) => name),
  };
}

/** One position for each row. The first other column of text labels them. */
export function positionsOf(
  table: PlainTable,
  chosen: { currency?: string; amount?: string },
  amountIn: Position['amountIn'],
): Position[] {
  if (chosen.currency === undefined || chosen.amount === undefined) {
    throw new InputError('Positions need a column of currency codes, such as USD, and a column of amounts.');
  }
  const amounts = valuesOf(table, chosen.amount, 'number');
  const labels = table.columns.find(({ kind, name }) => kind === 'text' && name !== chosen.currency)?.values;
  return valuesOf(table, chosen.currency, 'text').map((code, at) => ({
    currency: parseInput(currencyField, code),
    amount: amounts[at],
    amountIn,
    ...(labels?.[at] && { label: String(labels[at]).slice(0, 300) }),
  }));
}
