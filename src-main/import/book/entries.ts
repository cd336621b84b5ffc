import { nameKey } from '#shared/deals/concentration';
import { cleanText } from '../cells/text';
import { COLUMNS, isTerm, type Role, type TermRole } from './columns';
import { placeIn, type Log, type Row, type Table } from './tables';

/** All the rows that name one deal. */
export interface Entry {
  name: string;
  first: Row;
  /** For each term that has a column, the row that gives it, or else the first that leaves it empty. */
  terms: Map<TermRole, Row>;
  balances: Row[];
  obligors: Row[];
}

/** A saved name is matched as a file's cell would be read. */
export function dealKey(name: string): string {
  return nameKey(cleanText(name));
}

function hasTerms({ columns }: Table): boolean {
  return [...columns.keys()].some(isTerm);
}

function whereIs(row: Row): string {
  const { sheet, row: line } = placeIn(row);
  return `row ${line} of ${sheet}`;
}

/** One table may hold terms, balances and obligors together: a row with an obligor's name is that obligor's. */
export function entriesOf(rows: readonly Row[], { faults }: Log): Entry[] {
  const entries = new Map<string, Entry>();
  for (const row of rows) {
    const { table, values } = row;
    const fault = (role: Role, message: string): void => void faults.push({ ...placeIn(row, role), message });
    if (typeof values.deal !== 'string') {
      fault('deal', 'The deal’s name is missing.');
      continue;
    }
    const name = values.deal;
    const entry: Entry = entries.get(dealKey(name)) ?? {
      name,
      first: row,
      terms: new Map(),
      balances: [],
      obligors: [],
    };
    entries.set(dealKey(name), entry);
    const hasLines =
      table.columns.has('currency') || table.columns.has('amount') || table.columns.has('obligor');
    const twin = !hasLines && [...entry.terms.values()].find((other) => other.table === table);
    if (twin) {
      fault('deal', `The deal name "${name}" is repeated: it is on ${whereIs(twin)} too.`);
      continue;
    }
    for (const role of [...table.columns.keys()].filter(isTerm)) {
      const earlier = entry.terms.get(role);
      if (earlier?.values[role] === undefined)
        entry.terms.set(role, values[role] === undefined ? (earlier ?? row) : row);
      else if (
        values[role] !== undefined &&
        nameKey(String(values[role])) !== nameKey(String(earlier.values[role]))
      )
        fault(
          role,
          `"${name}" has another ${COLUMNS[role].heading.toLowerCase()} on ${whereIs(earlier)}. If they are two deals, their name is repeated.`,
        );
    }
    const isOfObligors = table.columns.has('obligor') && !table.columns.has('hedged') && !hasTerms(table);
    if (isOfObligors || (values.obligor ?? values.obligorRating ?? values.group) !== undefined)
      entry.obligors.push(row);
    else if ((values.currency ?? values.amount ?? values.hedged ?? values.spot) !== undefined) {
      const same = entry.balances.find(
        (other) => nameKey(String(other.values.currency)) === nameKey(String(values.currency)),
      );
      if (!same || values.currency === undefined) entry.balances.push(row);
      else
        fault(
          'currency',
          `The ${values.currency} balance of "${name}" is repeated: it is on ${whereIs(same)} too. Give one row for each currency.`,
        );
    }
  }
  return [...entries.values()];
}
