import { InputError } from '../../errors';
import { parseInput, currencyField } from '../../fields';
import { valuesOf } from '../../import/column-values';
import type { PlainTable } from '../../import/plain-table';
import type { Position } from './options';

const CODE = /^[a-z]{3}$/i;
const CURRENCY_HEADING = /currenc|\b(ccy|cur|curr|iso|fx)\b|währung|devise|valuta/i;
const AMOUNT_HEADING =
  /amount|\bamt\b|notional|nominal|exposure|outstanding|balance|value|position|betrag|montant/i;
const NOT_AN_AMOUNT = /\b(no|nr|num|number|id|ref|reference|code|rate|spot|year|days|months|tenor)\b|#/i;

function likeliestFirst(names: string[], wanted: RegExp, unwanted?: RegExp): string[] {
  const score = (name: string): number =>
    Number(wanted.test(name)) - 2 * Number(unwanted?.test(name.replaceAll('_', ' ')) ?? 0);
  return names.sort((a, b) => score(b) - score(a));
}

/** The headings of the columns that could hold the currencies, and the amounts. The likeliest come first. */
export function positionColumns({ columns }: PlainTable): { currency: string[]; amount: string[] } {
  const mostlyCodes = (values: readonly unknown[]): boolean =>
    2 * values.filter((value) => CODE.test(String(value))).length >= values.length;
  const codes = columns.filter(({ kind, values }) => kind === 'text' && mostlyCodes(values));
  const numbers = columns.filter((column) => column.kind === 'number' && !column.percent);
  return {
    currency: likeliestFirst(
      codes.map(({ name }) => name),
      CURRENCY_HEADING,
    ),
    amount: likeliestFirst(
      numbers.map(({ name }) => name),
      AMOUNT_HEADING,
      NOT_AN_AMOUNT,
    ),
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
