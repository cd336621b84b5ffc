import { attempt } from '../errors';
import { sameRating } from '../factors/rating-scale';
import { RESERVE_KINDS, type Agency, type RatingRow, type ReserveKind } from './criteria';
import { formulaOf } from './formulas';
import type { Terms } from './terms';
import type { Transaction } from './transaction';

export type Reserve = { value: number; formula: string; working: string } | { value: null; reason: string };

/** One methodology's reserves at one rating, as shares of the outstanding amount. */
export interface Enhancement {
  reserves: Record<ReserveKind, Reserve>;
  /** The sum of the reserves that have a value; null when none has. */
  total: number | null;
  /** The reserves that the total lacks. */
  missing: ReserveKind[];
}

function reserveOf(pool: Terms, agency: Agency, row: RatingRow, kind: ReserveKind): Reserve {
  const formula = formulaOf(agency, kind);
  if (!formula) {
    return { value: null, reason: `Not specified: the criteria give no ${agency.name} ${kind} reserve.` };
  }
  const outcome = attempt(() => formula.work(pool, row, agency));
  if (!outcome.ok) return { value: null, reason: outcome.reason };
  const { value, working } = outcome.value;
  // Negative interest must not pay for the other reserves.
  return value < 0
    ? { value: 0, formula: formula.words, working: `max(0, ${working})` }
    : { value, formula: formula.words, working };
}

export function enhancementOf(terms: Terms, agency: Agency, rating: string): Enhancement {
  const row = agency.ratings.find((candidate) => sameRating(candidate.rating, rating));
  const pool = { ...terms, rating, rateStressRating: terms.rateStressRating ?? terms.rating };
  const of = (kind: ReserveKind): Reserve =>
    row
      ? reserveOf(pool, agency, row, kind)
      : { value: null, reason: `The ${agency.name} criteria do not cover the rating ${rating}.` };
  const reserves = {
    loss: of('loss'),
    dilution: of('dilution'),
    yield: of('yield'),
    servicing: of('servicing'),
  };
  const missing = RESERVE_KINDS.filter((kind) => reserves[kind].value === null);
  const total = RESERVE_KINDS.reduce((sum, kind) => sum + (reserves[kind].value ?? 0), 0);
  return {
    reserves,
    total: missing.length === RESERVE_KINDS.length ? null : total,
    missing,
  };
}

/** What the guarantee has to cover, in the transaction's currency: the enhancement less the seller's discount. */
export function guaranteedAmount({ outstanding, creditDiscount }: Transaction, total: number): number {
  return Math.max(0, total - creditDiscount) * outstanding;
}
