import type { Credibility } from '../../factors/present-peers';
import type { CellPlace, Grid } from '../grid';

/** For `credibilityText` and `credibilityChart`. Null where none of these cells' model factors is from `credibility`. */
export function credibilityAt(
  { models, ratings, horizons }: Grid,
  { currency, side, rating }: Omit<CellPlace, 'horizon'>,
): Credibility | null {
  const model = models.find((each) => each.currency === currency);
  if (!model) return null;
  const { factors, worst, pool } = model.sides[side];
  const cells = (factors[ratings.indexOf(rating)] ?? []).flatMap(({ factor, blend }, at) =>
    blend && factor !== null ? { horizon: horizons[at], factor, blend, worst: worst[at] } : [],
  );
  return cells.length === 0
    ? null
    : { currency, level: `${side}, ${rating}`, quotes: model.quotes, pool, cells };
}
