import type { Side } from '../rates/series';

export interface CellPlace {
  currency: string;
  side: Side;
  rating: string;
  /** In months. */
  horizon: number;
}
