import { findAgency, unknownMethodology, type Criteria } from '#shared/deals/criteria';
import { dealSchema, lineFaults, type Deal, type LineFault } from '#shared/deals/deal';

export type Checked = { deal: Deal; faults?: undefined } | { faults: LineFault[] };

/** As far as its lines can be read, so that one bad cell does not hide the faults of others. */
function readableLines(given: Record<string, unknown>): Parameters<typeof lineFaults>[0] {
  const lines = (list: unknown, unread: number): (Deal['balances'][number] & Deal['obligors'][number])[] =>
    (Array.isArray(list) ? list : []).map(Object).map(({ name, currency, amount }) => ({
      name: String(name),
      currency: String(currency).toUpperCase(),
      amount: typeof amount === 'number' && amount >= 0 ? amount : unread,
      hedged: 0,
    }));
  const balances = lines(given.balances, Infinity);
  return { base: '', balances, obligors: balances.length > 0 ? lines(given.obligors, 0) : [] };
}

/** The deal, or every fault in it. */
export function checkDeal(given: Record<string, unknown>, criteria: Criteria): Checked {
  const parsed = dealSchema.safeParse(given);
  const { methodology } = given;
  const agency = typeof methodology === 'string' ? findAgency(criteria, methodology.trim()) : null;
  if (parsed.success && agency) return { deal: { ...parsed.data, methodology: agency.id } };
  return {
    faults: [
      ...(parsed.error?.issues ?? []).map(({ path, message }) => ({
        path: path as LineFault['path'],
        message,
      })),
      ...(agency === undefined
        ? [{ path: ['methodology'], message: unknownMethodology(criteria, String(methodology)) }]
        : []),
      ...lineFaults(readableLines(given)),
    ],
  };
}
