import type { RowFault } from '#shared/deals/book-file';
import type { Criteria } from '#shared/deals/criteria';
import { asDeal, isOnGrid, type Deal, type LineFault } from '#shared/deals/deal';
import type { Transaction } from '#shared/deals/transaction';
import { checkDeal } from './checks';
import { COLUMNS, type Role, type TermRole } from './columns';
import { dealKey, type Entry } from './entries';
import { placeIn, type Log, type Row } from './tables';

export interface BookSetting {
  criteria: Criteria;
  /** For a deal that names none. */
  base: string;
  /** What a table leaves out stays as it is in these. */
  saved: (Partial<Deal> | Partial<Transaction>)[];
}

function balanceOf({ table, values }: Row, saved: Partial<Deal> | undefined): object {
  const earlier = saved?.balances?.find(({ currency }) => currency === String(values.currency).toUpperCase());
  const kept = (role: 'hedged' | 'spot'): unknown =>
    table.columns.has(role) ? values[role] : earlier?.[role];
  return { currency: values.currency, amount: values.amount, hedged: kept('hedged'), spot: kept('spot') };
}

function obligorOf({ table, values }: Row, saved: Partial<Deal> | undefined): object {
  const { obligor: name, currency, amount } = values;
  const earlier = (): Deal['obligors'][number] | undefined =>
    saved?.obligors?.find((other) => dealKey(other.name) === dealKey(String(name)));
  const rating = table.columns.has('obligorRating') ? values.obligorRating : earlier()?.rating;
  return {
    name,
    currency,
    amount,
    rating,
    group: table.columns.has('group') ? values.group : earlier()?.group,
  };
}

function merged(
  { name, terms, balances, obligors }: Entry,
  saved: Partial<Deal> | undefined,
  base: string,
): Record<string, unknown> {
  return {
    name,
    base,
    ...saved,
    ...Object.fromEntries([...terms].map(([role, row]) => [role, row.values[role]])),
    ...(terms.has('rateStress') && { rateStressRating: undefined }),
    ...(!terms.has('rateStress') &&
      saved?.rateStress != null && { rateStressRating: saved.rateStressRating ?? saved.rating }),
    ...(balances.length > 0 && { balances: balances.map((row) => balanceOf(row, saved)) }),
    ...(obligors.length > 0 && { obligors: obligors.map((row) => obligorOf(row, saved)) }),
  };
}

const OBLIGOR_ROLES: Record<string, Role> = { name: 'obligor', rating: 'obligorRating' };

function placed(entry: Entry, { path: [field, at, part], message }: LineFault): RowFault {
  const absent = (row: Row, role: Role): RowFault => ({
    ...placeIn({ table: row.table, at: row.table.head }),
    message: `It has no column "${COLUMNS[role].heading}".`,
  });
  if (field === 'balances' || field === 'obligors') {
    const row = entry[field].at(Number(at ?? Infinity));
    if (!row)
      return {
        ...placeIn(entry.first, 'deal'),
        message: `"${entry.name}"${at === undefined ? '' : `, with its saved ${field}`}: ${message}`,
      };
    const role = (field === 'obligors' && OBLIGOR_ROLES[part]) || (part as Role);
    return row.table.columns.has(role) || !role ? { ...placeIn(row, role), message } : absent(row, role);
  }
  const row = entry.terms.get(field as TermRole);
  if (row) return { ...placeIn(row, field as Role), message };
  const isUnsaid = field in COLUMNS && /missing|^(Name|Give)|whole number/.test(message);
  return isUnsaid
    ? absent([...entry.terms.values()][0] ?? entry.first, field as Role)
    : { ...placeIn(entry.first, 'deal'), message };
}

export function dealsOfEntries(
  entries: readonly Entry[],
  { criteria, base, saved }: BookSetting,
  { faults }: Log,
): Deal[] {
  const byName = new Map(saved.map((body) => [dealKey(String(body.name)), body]));
  return entries.flatMap((entry) => {
    const body = byName.get(dealKey(entry.name));
    if (!body && entry.terms.size === 0) {
      const message = `There is no deal "${entry.name}", in the table of deals or in the book. Check the spelling.`;
      for (const row of [...entry.balances, ...entry.obligors, entry.first])
        faults.push({ ...placeIn(row, 'deal'), message });
      return [];
    }
    const earlier = !body || isOnGrid(body) ? body : asDeal(body as Transaction, base);
    const checked = checkDeal(merged(entry, earlier as Partial<Deal> | undefined, base), criteria);
    if (!checked.faults) return [checked.deal];
    for (const fault of checked.faults) faults.push(placed(entry, fault));
    return [];
  });
}
