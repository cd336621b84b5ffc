import { toIso, type IsoDate } from '../../dates';
import type { RateSeries } from '../../rates/series';

/** The dates of the first and last quote of a series that has some. */
export function spanOf({ days }: RateSeries): { first: IsoDate; last: IsoDate } {
  return { first: toIso(days[0]), last: toIso(days[days.length - 1]) };
}
