import { counted } from '../document/format';
import { sameRating } from '../factors/rating-scale';
import type { Transaction } from './transaction';

type Terms = Pick<Transaction, 'rating'> & Partial<Pick<Transaction, 'maturityMonths'>>;
type Pool = Terms & Pick<Transaction, 'fxOverride' | 'rateStress' | 'rateStressRating'>;

/** The pool's own figures, marked with the terms they were set for. Apply it before changing the terms. */
export function scopedFigures(pool: Pool): Pick<Pool, 'fxOverride' | 'rateStressRating'> {
  const { rating, maturityMonths, fxOverride, rateStress, rateStressRating } = pool;
  return {
    ...(fxOverride && { fxOverride: { rating, maturityMonths, ...fxOverride } }),
    ...(rateStress != null && { rateStressRating: rateStressRating ?? rating }),
  };
}

export function atRating(transaction: Transaction, rating: string): Transaction {
  if (sameRating(rating, transaction.rating)) return transaction;
  return { ...transaction, ...scopedFigures(transaction), rating };
}

/** Null unless it was typed for the pool's rating. */
export function ownRateStress({ rating, rateStress, rateStressRating = rating }: Pool): number | null {
  return sameRating(rateStressRating, rating) ? (rateStress ?? null) : null;
}

export function termsText({ rating, maturityMonths }: Terms): string {
  return maturityMonths === undefined ? rating : `${rating} at ${counted(maturityMonths, 'month')}`;
}

/** The terms that the overridden factors were set for, if these are not the pool's. */
export function otherTerms(pool: Pool): Terms | undefined {
  const { fxOverride } = pool;
  if ((fxOverride?.depreciationFactor ?? fxOverride?.appreciationFactor) === undefined) return undefined;
  const { rating = pool.rating, maturityMonths = pool.maturityMonths } = fxOverride ?? {};
  const same = sameRating(rating, pool.rating) && maturityMonths === pool.maturityMonths;
  return same ? undefined : { rating, maturityMonths };
}
