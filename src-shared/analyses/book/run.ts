import { toDay, type IsoDate } from '../../dates';
import { factorsFrom, type BookGrid } from '../../deals/book-grid';
import { lowerClass, nameKey } from '../../deals/concentration';
import { inputWarnings } from '../../deals/doubts';
import { unhedgedValue } from '../../deals/figures';
import { sizeDeal, valueDeal, type ValuedDeal } from '../../deals/size-deal';
import { quoteFinder, type QuoteFinder } from '../../deals/spots';
import { listed } from '../../document/format';
import { prefixed, warning, type Warning } from '../../document/warnings/warning';
import { InputError } from '../../errors';
import { cutOffOf } from '../../grid/currencies';
import { MAX_GAP_DAYS } from '../../rates/returns';
import { pairName } from '../../rates/series';
import type { RunContext } from '../analysis';
import type { BookOptions } from './options';
import type { BookEntry, BookResult, Exposure, SharedObligor } from './result';

/** A spot rate this many times the last quote, or as many times less, is probably inverted or old. */
const FAR_FROM_QUOTE = 1.25;

function exposuresOf(deals: readonly BookEntry[]): Exposure[] {
  const exposures = new Map<string, Exposure>();
  for (const deal of deals) {
    for (const holding of deal.holdings) {
      const { currency } = holding;
      const sum = exposures.get(currency) ?? { currency, deals: 0, value: 0, unhedged: 0, fxReserve: 0 };
      sum.deals++;
      sum.value += holding.value;
      if (currency !== deal.base) sum.unhedged += unhedgedValue(holding);
      sum.fxReserve += (holding.fx ?? 0) * (deal.value ?? 0);
      exposures.set(currency, sum);
    }
  }
  return [...exposures.values()].sort((a, b) => b.unhedged - a.unhedged || b.value - a.value);
}

/** An obligor that is in a group in any deal counts with that group in all. */
function sharedObligorsOf(valued: readonly ValuedDeal[]): SharedObligor[] {
  const groups = new Map<string, string>();
  for (const { deal } of valued)
    for (const { name, group } of deal.obligors) if (group) groups.set(nameKey(name), group);
  const found = new Map<string, SharedObligor>();
  for (const { deal, parties } of valued) {
    for (const party of parties) {
      const name = groups.get(nameKey(party.name)) ?? party.name;
      const sum = found.get(nameKey(name)) ?? { name, class: party.class, value: 0, deals: [] };
      sum.value += party.value;
      sum.class = lowerClass(sum.class, party.class);
      if (sum.deals.at(-1) !== deal.name) sum.deals.push(deal.name);
      found.set(nameKey(name), sum);
    }
  }
  return [...found.values()].filter(({ deals }) => deals.length > 1).sort((a, b) => b.value - a.value);
}

function spotWarnings(valued: readonly ValuedDeal[], quoteOf: QuoteFinder, newest: IsoDate): Warning[] {
  const stale = new Map<string, Warning>();
  const doubted = valued.flatMap(({ deal: { name, base }, holdings }) =>
    holdings.flatMap(({ currency, spot, quoted }) => {
      const pair = pairName({ base, currency });
      if (quoted && !stale.has(pair) && toDay(newest) - toDay(quoted) > MAX_GAP_DAYS)
        stale.set(pair, warning('stale-spot', { pair, last: quoted, newest }, { currency }));
      const quote = quoted || currency === base ? undefined : quoteOf(base, currency, newest);
      const isFar = quote && Math.abs(Math.log(spot / quote.rate)) > Math.log(FAR_FROM_QUOTE);
      return isFar
        ? [prefixed(name, warning('unusual-input/spot', { spot, currency, base }, { currency }))]
        : [];
    }),
  );
  return [...stale.values(), ...doubted];
}

function doubtAbout(
  { deal, holdings }: ValuedDeal,
  { misread = [] }: BookGrid,
  quoteOf: QuoteFinder,
): string | undefined {
  const spots = holdings.filter(
    ({ currency, quoted }) => quoted && quoteOf(deal.base, currency, quoted)?.isMisread,
  );
  const factors = deal.ownFactors
    ? []
    : holdings.filter(({ currency, hedged }) => hedged < 1 && misread.includes(currency));
  const parts = Object.entries({ 'spot rate': spots, factors }).flatMap(([what, held]) =>
    held.length > 0 ? [`the ${what} of ${listed(held.map(({ currency }) => currency))}`] : [],
  );
  return parts.length > 0 ? `Quotes that are likely misread lie behind ${listed(parts)}.` : undefined;
}

export async function runBook(
  options: BookOptions,
  { data: [data] }: RunContext<BookResult>,
): Promise<BookResult> {
  const { grid, against, criteria } = options;
  if (!data) throw new InputError('There are no rates to take spot from. Import a file first.');
  if (against && against.base !== grid.base)
    throw new InputError(
      `One grid is against ${grid.base} and the other against ${against.base}. Choose two with one base.`,
      'against',
    );
  const [spotDate, quoteOf] = [cutOffOf(data, options.to), quoteFinder(data)];
  const [now, earlier] = [factorsFrom(grid), against && factorsFrom(against)];
  const valued = options.deals.map((deal) => valueDeal(deal, criteria, quoteOf, spotDate));
  const deals = valued.map((each): BookEntry => {
    const doubt = doubtAbout(each, grid, quoteOf);
    const figures = { ...sizeDeal(each, now(each.deal)), ...(doubt && { doubt }) };
    if (!earlier) return figures;
    const before = sizeDeal(each, earlier(each.deal));
    return { ...figures, before, turnsShort: figures.standing === 'short' && before.standing !== 'short' };
  });
  return {
    base: grid.base,
    spotDate,
    deals,
    exposures: exposuresOf(deals.filter(({ base }) => base === grid.base)),
    sharedObligors: sharedObligorsOf(valued.filter(({ deal }) => deal.base === grid.base)),
    warnings: [
      ...deals.flatMap(({ name, doubt }) =>
        doubt ? [warning('suspect-quotes/deal', { deal: name, doubt })] : [],
      ),
      ...spotWarnings(valued, quoteOf, spotDate),
      ...options.deals.flatMap((deal) => inputWarnings(deal).map((each) => prefixed(deal.name, each))),
    ],
  };
}
