import { longDate, type IsoDate } from '../dates';
import { listed } from '../document/format';
import { sameRating } from '../factors/rating-scale';
import type { Side } from '../rates/series';
import type { DealFactors, Found } from './book-grid';
import { coverTests, partiesOf, type CoverTest, type Party } from './concentration';
import { findAgency, unknownMethodology, type Agency, type Criteria, type ReserveKind } from './criteria';
import type { BookDeal } from './deal';
import { enhancementOf } from './enhancement';
import { unhedgedValue, type DealFigures, type Holding, type Standing } from './figures';
import type { QuoteFinder } from './spots';

/** An enhancement that equals the requirement must not be short by a rounding error. */
const ROUNDING = 1e-12;

/** What a rating requires before FX. */
interface Credit extends Record<ReserveKind, number | null> {
  concentrationFloor: number | null;
  floor: CoverTest | null;
  total: number;
  lacks: string[];
}

/** All of a deal that no grid changes. */
export interface ValuedDeal {
  deal: BookDeal;
  /** Those that have a spot rate. */
  holdings: Holding[];
  /** Null where some balance has no spot rate. */
  value: number | null;
  parties: Party[];
  /** The reserves at a rating, or why there are none. */
  creditAt(rating: string): Credit | string;
}

function holdingsOf({ base, balances }: BookDeal, quoteOf: QuoteFinder, date: IsoDate): (Holding | string)[] {
  const held = balances.filter(({ amount }) => amount > 0);
  return [...new Set(held.map(({ currency }) => currency))].map((currency) => {
    const lines = held.filter((line) => line.currency === currency);
    const amount = lines.reduce((sum, line) => sum + line.amount, 0);
    const hedged = lines.reduce((sum, line) => sum + line.amount * line.hedged, 0) / amount;
    const given = currency === base ? 1 : lines.find(({ spot }) => spot !== undefined)?.spot;
    const quote = given === undefined ? quoteOf(base, currency, date) : { rate: given, date: null };
    return quote
      ? { currency, amount, hedged, spot: quote.rate, quoted: quote.date, value: amount / quote.rate }
      : currency;
  });
}

function creditOf(
  { deal, parties, value }: Omit<ValuedDeal, 'creditAt'>,
  agency: Agency,
  { cover }: Criteria,
  rating: string,
): Credit | string {
  const { reserves, total, missing } = enhancementOf(deal, agency, rating);
  if (total === null) return 'reason' in reserves.loss ? reserves.loss.reason : '';
  const tests = parties.length === 0 ? [] : coverTests(parties, cover, rating);
  const concentrationFloor = tests ? (tests[0]?.value ?? 0) / Number(value) : null;
  const loss = Math.max(reserves.loss.value ?? 0, concentrationFloor ?? 0);
  return {
    concentrationFloor,
    floor: tests?.[0]?.value ? tests[0] : null,
    loss: reserves.loss.value === null && loss === 0 ? null : loss,
    dilution: reserves.dilution.value,
    yield: reserves.yield.value,
    servicing: reserves.servicing.value,
    total: total - (reserves.loss.value ?? 0) + loss,
    lacks: [...missing.map((kind) => `${kind} reserve`), ...(tests ? [] : ['concentration floor'])],
  };
}

/** At the last quotes on or before `date`. */
export function valueDeal(
  deal: BookDeal,
  criteria: Criteria,
  quoteOf: QuoteFinder,
  date: IsoDate,
): ValuedDeal {
  const found = holdingsOf(deal, quoteOf, date);
  const holdings = found.filter((each) => typeof each !== 'string');
  const unpriced = found.filter((each) => typeof each === 'string');
  if (unpriced.length > 0) {
    const reason = `The data has no rate for ${listed(unpriced)} against ${deal.base} up to ${longDate(date)}. Import one, or give the balance a spot rate.`;
    return { deal, holdings, value: null, parties: [], creditAt: () => reason };
  }
  const spots = new Map(holdings.map(({ currency, spot }) => [currency, spot]));
  const parties = partiesOf(deal.obligors, ({ currency, amount }) => amount / (spots.get(currency) ?? 1));
  const valued = { deal, holdings, value: holdings.reduce((sum, { value }) => sum + value, 0), parties };
  const agency = findAgency(criteria, deal.methodology);
  const known = new Map<string, Credit | string>();
  const creditAt = (rating: string): Credit | string => {
    const credit =
      known.get(rating) ??
      (agency ? creditOf(valued, agency, criteria, rating) : unknownMethodology(criteria, deal.methodology));
    known.set(rating, credit);
    return credit;
  };
  return { ...valued, creditAt };
}

function factorsAt(
  { deal, holdings }: ValuedDeal,
  factors: DealFactors,
  side: Side,
  rating: string,
): Found[] {
  return holdings.map(({ currency }) => (currency === deal.base ? 1 : factors.at(currency, side, rating)));
}

/** For each holding, `work` of its unhedged value and its factor. One that is wholly hedged needs no factor. */
function stressed(
  holdings: Holding[],
  found: Found[],
  work: (open: number, factor: number) => number,
): number[] | string {
  const needed = found.map((factor, at) => (holdings[at].hedged === 1 ? 1 : factor));
  const reasons = needed.filter((factor) => typeof factor === 'string');
  return reasons.length > 0
    ? reasons.join(' ')
    : needed.map((factor, at) => work(unhedgedValue(holdings[at]), Number(factor)));
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export interface Requirement {
  credit: Credit;
  /** For each holding. */
  fx: number[];
  required: number;
  headroom: number | null;
}

export function requirementAt(
  valued: ValuedDeal,
  factors: DealFactors,
  rating: string,
): Requirement | string {
  const credit = valued.creditAt(rating);
  if (typeof credit === 'string') return credit;
  const found = factorsAt(valued, factors, 'depreciation', rating);
  const fx = stressed(valued.holdings, found, (open, factor) => (open * (1 - factor)) / Number(valued.value));
  if (typeof fx === 'string') return fx;
  const required = credit.total + sum(fx);
  const { availableEnhancement: available } = valued.deal;
  const headroom =
    available === undefined ? null : Math.abs(available - required) < ROUNDING ? 0 : available - required;
  return { credit, fx, required, headroom };
}

export function standingOf(requirement: Requirement | string): Standing {
  if (typeof requirement === 'string') return 'unavailable';
  const { headroom, credit } = requirement;
  if (headroom !== null && headroom < 0) return 'short';
  return headroom === null || credit.lacks.length > 0 ? 'unproven' : 'covered';
}

function unsized({ deal, value, holdings }: ValuedDeal, reason: string | null): DealFigures {
  return {
    name: deal.name,
    base: deal.base,
    rating: deal.rating,
    standing: 'unavailable',
    reason,
    ownSource: deal.ownFactors?.source ?? null,
    horizon: null,
    value,
    ...{ concentrationFloor: null, loss: null, dilution: null, yield: null, servicing: null, fx: null },
    required: null,
    available: deal.availableEnhancement ?? null,
    ...{ headroom: null, shortfall: null, supportedRating: null, guaranteeStressed: null },
    guaranteeInPlace: deal.guaranteeInPlace ?? null,
    guaranteeReason: null,
    lacks: [],
    holdings: holdings.map((holding) => ({ ...holding, depreciation: null, appreciation: null, fx: null })),
    floor: null,
  };
}

/** `factors` may be the reason that there are none. */
export function sizeDeal(valued: ValuedDeal, factors: DealFactors | string): DealFigures {
  if (typeof factors === 'string') return unsized(valued, factors);
  const { deal, holdings } = valued;
  const own = requirementAt(valued, factors, deal.rating);
  if (typeof own === 'string') return unsized(valued, own);
  const { required, headroom } = own;
  const { total, ...credit } = own.credit;
  const value = Number(valued.value);
  const [falls, rises] = (['depreciation', 'appreciation'] as const).map((side) =>
    factorsAt(valued, factors, side, deal.rating),
  );
  const growth = stressed(holdings, rises, (open, factor) => open / factor - open);
  const guarantee =
    typeof growth === 'string' ? null : Math.max(0, total - deal.creditDiscount) * (value + sum(growth));
  const usable = (found: Found): number | null => (typeof found === 'string' ? null : found);
  const supports = (rating: string): boolean =>
    standingOf(sameRating(rating, deal.rating) ? own : requirementAt(valued, factors, rating)) === 'covered';
  return {
    ...unsized(valued, null),
    ...credit,
    standing: standingOf(own),
    horizon: factors.horizon,
    fx: sum(own.fx),
    required,
    headroom,
    shortfall: headroom === null ? null : Math.max(0, -headroom) * value,
    supportedRating: factors.ratings.find(supports) ?? null,
    guaranteeStressed: Number.isFinite(guarantee) ? guarantee : null,
    guaranteeReason: typeof growth === 'string' ? growth : null,
    holdings: holdings.map((holding, at) => ({
      ...holding,
      depreciation: usable(falls[at]),
      appreciation: usable(rises[at]),
      fx: own.fx[at],
    })),
  };
}
