import { listed } from '../document/format';
import { InputError } from '../errors';
import { valuesOf } from '../import/column-values';
import { whereIn, type PlainTable } from '../import/plain-table';
import type { ServicerMonth } from './servicer-report';

const AMOUNTS = ['sales', 'receivables', 'defaults', 'dilutions'] as const;
export const SERVICER_ROLES = ['month', ...AMOUNTS] as const;
export type ServicerRole = (typeof SERVICER_ROLES)[number];

/** The heading of the column that holds each. */
export type ServicerColumns = Partial<Record<ServicerRole, string>>;

/** In the order in which they claim a heading: "Defaulted receivables" are defaults. */
const HEADINGS = {
  dilutions: /dilut|credit (note|memo)|gutschrift|verwässer|avoirs/i,
  defaults: /default|write.?off|charge.?off|bad debt|ausf[aä]ll|défaut/i,
  sales: /sales|turnover|revenue|invoiced|billings|new receivables|umsatz|ventes/i,
  receivables: /receivable|outstanding|balance|\bA\/?R\b|forderung|créances|encours/i,
};
/** Neighbours of the wanted columns in a typical report. */
const NOT_AN_AMOUNT = /ratio|\brate\b|%|\bdays\b|\bdso\b|opening|beginning|cumulative|reserve/i;

export function columnsFor(table: PlainTable, role: ServicerRole): string[] {
  const kind = role === 'month' ? 'date' : 'number';
  return table.columns
    .filter((column) => column.kind === kind && !('percent' in column && column.percent))
    .map(({ name }) => name);
}

/** A role is left open where no heading fits it, or several do. */
export function guessColumns(table: PlainTable): ServicerColumns {
  const only = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  const roleOf = (name: string): string | undefined =>
    Object.entries(HEADINGS).find(([, words]) => words.test(name))?.[0];
  const amounts = columnsFor(table, 'sales').filter((name) => !NOT_AN_AMOUNT.test(name));
  return {
    month: only(columnsFor(table, 'month')),
    ...Object.fromEntries(
      AMOUNTS.map((role) => [role, only(amounts.filter((name) => roleOf(name) === role))]),
    ),
  };
}

function requireColumns(table: PlainTable, chosen: ServicerColumns): Required<ServicerColumns> {
  const open = SERVICER_ROLES.filter((role) => chosen[role] === undefined);
  if (open.length > 0) {
    const names = listed(table.columns.slice(0, 20).map(({ name }) => `"${name}"`));
    throw new InputError(`Say which column holds the ${listed(open)}. The columns are ${names}.`, 'columns');
  }
  const names = SERVICER_ROLES.map((role) => chosen[role]);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice) throw new InputError(`The column "${twice}" is chosen twice.`, 'columns');
  return chosen as Required<ServicerColumns>;
}

/** Oldest first. An empty cell is refused, since taking it for zero would lower a ratio. */
export function servicerMonthsOf(
  table: PlainTable,
  chosen: ServicerColumns,
): { months: ServicerMonth[]; notes: string[] } {
  const columns = requireColumns(table, chosen);
  const notes: string[] = [];
  const [sales, receivables, defaults, dilutions] = AMOUNTS.map((role) => {
    const values = valuesOf(table, columns[role], 'number');
    const negative = values.findIndex((value) => value < 0);
    if (negative < 0) return values;
    // A roll-forward shows what leaves the pool with a minus sign.
    if ((role === 'defaults' || role === 'dilutions') && values.every((value) => value <= 0)) {
      notes.push(`"${columns[role]}" is negative throughout, and is read without its sign.`);
      return values.map(Math.abs);
    }
    throw new InputError(
      `"${columns[role]}" is negative ${whereIn(table, negative)}. Give gross amounts, before recoveries.`,
    );
  });
  const months = valuesOf(table, columns.month, 'date').map((date, at) => ({
    month: date.slice(0, 7),
    sales: sales[at],
    receivables: receivables[at],
    defaults: defaults[at],
    dilutions: dilutions[at],
  }));
  return { months: months.sort((a, b) => a.month.localeCompare(b.month)), notes };
}
