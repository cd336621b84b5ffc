import type { BookGrid } from '#shared/deals/book-grid';
import { asDeal, type Deal } from '#shared/deals/deal';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { SIDES } from '#shared/rates/series';

/** 60m EUR, and 40m EUR in dollars of which half are hedged. */
export function dealOf(more: Partial<Deal> = {}): Deal {
  return {
    ...(asDeal(EXAMPLE_TRANSACTIONS[0], 'EUR') as Deal),
    example: undefined,
    name: 'Alpha',
    base: 'EUR',
    methodology: 'sp',
    availableEnhancement: 0.3,
    balances: [
      { currency: 'EUR', amount: 60e6, hedged: 0 },
      { currency: 'USD', amount: 50e6, hedged: 0.5, spot: 1.25 },
    ],
    obligors: [],
    ...more,
  };
}

/** The same factor in every cell. */
export function flatGrid(
  factor: number,
  more: Partial<BookGrid> = {},
  currencies = ['USD', 'GBP'],
): BookGrid {
  const [ratings, horizons] = [more.ratings ?? ['AAA', 'AA', 'A', 'BBB'], [1, 3, 6]];
  const cells = currencies.flatMap((currency) =>
    SIDES.flatMap((side) =>
      ratings.flatMap((rating) => horizons.map((horizon) => ({ currency, side, rating, horizon, factor }))),
    ),
  );
  return {
    id: 1,
    name: null,
    status: 'draft',
    effective: null,
    hash: 'ab',
    waived: [],
    base: 'EUR',
    ratings,
    horizons,
    cells,
    ...more,
  };
}
