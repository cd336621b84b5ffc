import { isPercentage, POOL_INPUT_NAMES, POOL_INPUTS, type PoolInputName } from '#shared/deals/inputs';
import { wordsOf } from '../cells/text';
import type { Cell } from '../sheet';

export interface BookColumn {
  /** In the template. The field's own name is read too. */
  heading: string;
  kind: 'text' | 'number' | 'share';
  help: string;
  /** Other headings for it. */
  also?: string[];
}

const POOL_COLUMNS = Object.fromEntries(
  POOL_INPUT_NAMES.map((name) => {
    const { label, unit, help } = POOL_INPUTS[name];
    return [name, { heading: label, kind: isPercentage(unit) ? 'share' : 'number', help }];
  }),
) as Record<PoolInputName, BookColumn>;

export const TERM_COLUMNS = {
  base: {
    heading: 'Base',
    kind: 'text',
    help: 'The currency of the notes and the guarantee, such as EUR.',
    also: ['base currency', 'base ccy'],
  },
  methodology: {
    heading: 'Methodology',
    kind: 'text',
    help: 'One of the criteria’s, such as Fitch or S&P.',
    also: ['agency', 'criteria'],
  },
  rating: {
    heading: 'Rating',
    kind: 'text',
    help: 'The deal’s rating, such as AA.',
    also: ['deal rating', 'target rating'],
  },
  maturityMonths: {
    heading: 'Maturity (months)',
    kind: 'number',
    help: 'The horizon of the FX stress.',
    also: ['tenor', 'horizon'],
  },
  availableEnhancement: {
    heading: 'Available enhancement',
    kind: 'share',
    help: 'The enhancement in place, as a share of the deal’s value.',
    also: ['enhancement', 'available', 'enhancement in place', 'credit enhancement'],
  },
  guaranteeInPlace: {
    heading: 'Guarantee in place',
    kind: 'number',
    help: 'Optional: an amount in the base.',
    also: ['guarantee'],
  },
  ...POOL_COLUMNS,
} satisfies Record<string, BookColumn>;
export type TermRole = keyof typeof TERM_COLUMNS;

const LINE_COLUMNS = {
  deal: {
    heading: 'Deal',
    kind: 'text',
    help: 'The deal’s name, the same on every sheet and in every month.',
    also: ['deal name', 'transaction', 'transaction name', 'pool', 'pool name'],
  },
  currency: {
    heading: 'Currency',
    kind: 'text',
    help: 'A code such as USD.',
    also: ['ccy', 'currency code'],
  },
  amount: {
    heading: 'Amount',
    kind: 'number',
    help: 'In that currency, in whole units.',
    also: ['balance', 'outstanding', 'outstanding amount', 'exposure', 'obligor amount'],
  },
  hedged: {
    heading: 'Hedged',
    kind: 'share',
    help: 'Optional: the share of the balance that is hedged.',
    also: ['hedged share', 'hedge', 'hedge ratio'],
  },
  spot: {
    heading: 'Spot',
    kind: 'number',
    help: 'Only where the data has no rate: units of the currency per one of the base.',
    also: ['spot rate'],
  },
  obligor: {
    heading: 'Obligor',
    kind: 'text',
    help: 'Its name, the same in every deal.',
    also: ['obligor name', 'debtor', 'customer', 'buyer'],
  },
  obligorRating: {
    heading: 'Obligor rating',
    kind: 'text',
    help: 'Optional: such as BBB+ or Baa1. Without one it is unrated.',
    also: ['debtor rating'],
  },
  group: {
    heading: 'Group',
    kind: 'text',
    help: 'Optional: obligors of one group count as one.',
    also: ['obligor group', 'parent'],
  },
} satisfies Record<string, BookColumn>;

export type Role = TermRole | keyof typeof LINE_COLUMNS;
export const COLUMNS: Record<Role, BookColumn> = { ...TERM_COLUMNS, ...LINE_COLUMNS };

export function isTerm(role: Role): role is TermRole {
  return role in TERM_COLUMNS;
}

/** The template's sheets. */
export const LAYOUT: Record<'Deals' | 'Balances' | 'Obligors', Role[]> = {
  Deals: ['deal', ...(Object.keys(TERM_COLUMNS) as TermRole[])],
  Balances: ['deal', 'currency', 'amount', 'hedged', 'spot'],
  Obligors: ['deal', 'obligor', 'currency', 'amount', 'obligorRating', 'group'],
};
export const HELP_SHEET = 'How to fill it in';

/** Without its unit, unless that scales it: `Amount (000)` must not pass for an amount. */
function keyOf(heading: Cell): string {
  return wordsOf(heading)
    .replace(/%|\b(in|months|days|a year|p a|x)\b/g, '')
    .replaceAll(' ', '');
}

const ROLES = new Map(
  (Object.keys(COLUMNS) as Role[]).flatMap((role) =>
    [role, role.toLowerCase(), COLUMNS[role].heading, ...(COLUMNS[role].also ?? [])].map(
      (heading) => [keyOf(heading), role] as const,
    ),
  ),
);

/** The role of each heading, or null for a row that is not a table's headings. */
export function rolesOf(cells: readonly Cell[]): (Role | undefined)[] | null {
  if (cells.some((cell) => typeof cell === 'number' || /^\d[\d.,%]*$/.test(cell))) return null;
  const keys = cells.map(keyOf);
  const found = keys.map((key) => ROLES.get(key));
  // "Name" is the deal's, unless another column is.
  const roles = found.map((role, at) =>
    keys[at] === 'name' ? (found.includes('deal') ? 'obligor' : 'deal') : role,
  );
  if (!roles.includes('deal') || new Set(roles.filter(Boolean)).size < 2) return null;
  const isOfObligors =
    roles.includes('obligor') && !roles.some((role) => role && role !== 'rating' && isTerm(role));
  const isTheirs = isOfObligors && !roles.includes('obligorRating');
  return roles.map((role, at) => (isTheirs && keys[at] === 'rating' ? 'obligorRating' : role));
}
