import { z } from 'zod';
import { counted, listed } from '../document/format';
import { sameRating } from '../factors/rating-scale';
import { currencyField, isoDateField } from '../fields';
import { cellFinder, placeText } from '../grid/grid';
import { GRID_STATUSES, gridName, type GridRecord } from '../grid/record';
import { isOfMisread } from '../rates/findings';
import { SIDES, type Side } from '../rates/series';
import type { BookDeal, OwnFactors } from './deal';

/** What a book's run keeps of a grid: where it stood, and the cells of the deals' currencies. */
export const bookGridSchema = z.strictObject({
  id: z.number().nullable(),
  name: z.string().nullable(),
  status: z.enum(GRID_STATUSES),
  effective: isoDateField.nullable(),
  oneSignature: z.literal(true).optional(),
  hash: z.string(),
  waived: z.array(z.string()),
  /** The currencies whose factors rest on a likely misread. */
  misread: z.array(z.string()).optional(),
  base: currencyField,
  /** The highest first. */
  ratings: z.array(z.string()),
  horizons: z.array(z.number()),
  cells: z.array(
    z.strictObject({
      currency: z.string(),
      side: z.enum(SIDES),
      rating: z.string(),
      horizon: z.number(),
      factor: z.number().min(0).max(1).nullable(),
      implausible: z.literal(true).optional(),
    }),
  ),
});
export type BookGrid = z.infer<typeof bookGridSchema>;

export function bookGridOf(record: GridRecord, deals: readonly Pick<BookDeal, 'balances'>[]): BookGrid {
  const { id, name, status, effective, oneSignature, hash, waived, base, grid } = record;
  const held = new Set(deals.flatMap(({ balances }) => balances.map(({ currency }) => currency)));
  const cells = grid.cells
    .filter(({ currency }) => held.has(currency))
    .map(({ currency, side, rating, horizon, factor, implausible }) => ({
      currency,
      side,
      rating,
      horizon,
      factor,
      ...(implausible && { implausible }),
    }));
  const misread = grid.checks.flatMap((check) =>
    isOfMisread(check) && check.currency && held.has(check.currency) ? [check.currency] : [],
  );
  return {
    ...(misread.length > 0 && { misread }),
    id,
    name,
    status,
    effective,
    ...(oneSignature && { oneSignature }),
    hash,
    waived,
    base,
    ratings: grid.ratings,
    horizons: grid.horizons,
    cells,
  };
}

/** A factor, or why there is none. */
export type Found = number | string;

/** One deal's factors, at its horizon. */
export interface DealFactors {
  horizon: number;
  /** The highest first. */
  ratings: string[];
  at(currency: string, side: Side, rating: string): Found;
}

function ownFactorsOf({ rating, maturityMonths }: BookDeal, own: OwnFactors): DealFactors {
  return {
    horizon: maturityMonths,
    ratings: [rating],
    at: (_, side) => own[side] ?? own.reason ?? `Its own source gives no ${side} factor.`,
  };
}

/** For each deal, its factors, or what the grid lacks for it. */
export function factorsFrom(grid: BookGrid): (deal: BookDeal) => DealFactors | string {
  const [find, name] = [cellFinder(grid.cells), gridName(grid)];
  const currencies = new Set([grid.base, ...grid.cells.map(({ currency }) => currency)]);
  const isWaived = grid.waived.includes('implausible');
  return (deal) => {
    if (deal.base !== grid.base)
      return `Its base is ${deal.base}, and the grid’s factors are against ${grid.base}.`;
    if (deal.ownFactors) return ownFactorsOf(deal, deal.ownFactors);
    const horizon = Math.min(...grid.horizons.filter((months) => months >= deal.maturityMonths));
    const absent = deal.balances.filter(({ currency, amount }) => amount > 0 && !currencies.has(currency));
    const lacks = [
      ...new Set(absent.map(({ currency }) => `no factors for ${currency}`)),
      ...(grid.ratings.some((rating) => sameRating(rating, deal.rating)) ? [] : [`no rating ${deal.rating}`]),
      ...(horizon < Infinity ? [] : [`no horizon of ${counted(deal.maturityMonths, 'month')} or more`]),
    ];
    if (lacks.length > 0) return `${name} has ${listed(lacks)}.`;
    return {
      horizon,
      ratings: grid.ratings,
      at(currency, side, rating) {
        const place = { currency, side, rating, horizon };
        const cell = find(place);
        if (!cell?.factor) return `${name} has no factor for ${placeText(place)}.`;
        if (!cell.implausible || isWaived) return cell.factor;
        return `${name} has an implausible factor for ${placeText(place)}. Nothing is sized on it until a rule replaces it or the check is waived.`;
      },
    };
  };
}
