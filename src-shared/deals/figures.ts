import type { IsoDate } from '../dates';
import type { CoverTest } from './concentration';
import type { ReserveKind } from './criteria';

/** All of a deal's balances in one currency. */
export interface Holding {
  currency: string;
  amount: number;
  hedged: number;
  spot: number;
  /** Null for the base, and for a spot rate that the deal gives. */
  quoted: IsoDate | null;
  /** In the base. */
  value: number;
}

export interface StressedHolding extends Holding {
  /** Null where the grid has none that may be used. */
  depreciation: number | null;
  appreciation: number | null;
  /** Its part of the FX reserve, as a share of the deal. Null where the deal is not sized. */
  fx: number | null;
}

/** `unproven`: no shortfall shows, but a reserve or the enhancement in place is not specified. */
export type Standing = 'short' | 'unavailable' | 'unproven' | 'covered';

/** One deal on one grid. Shares are of its value, and amounts are in its base. */
export interface DealFigures extends Record<ReserveKind, number | null> {
  name: string;
  base: string;
  rating: string;
  standing: Standing;
  /** Why it has no figures. */
  reason: string | null;
  /** Where it has figures of its own in place of the grid's: their source. */
  ownSource: string | null;
  /** Where its spot rates or its factors rest on a likely misread: which. */
  doubt?: string;
  horizon: number | null;
  value: number | null;
  concentrationFloor: number | null;
  fx: number | null;
  required: number | null;
  available: number | null;
  headroom: number | null;
  shortfall: number | null;
  supportedRating: string | null;
  guaranteeStressed: number | null;
  guaranteeInPlace: number | null;
  /** Why a deal with figures has no guarantee. */
  guaranteeReason: string | null;
  /** What `required` lacks, which makes it a lower bound. */
  lacks: string[];
  holdings: StressedHolding[];
  /** The test of the cover table that sets the floor. */
  floor: CoverTest | null;
}

export const FIGURE_NAMES = [
  'value',
  'concentrationFloor',
  'loss',
  'dilution',
  'yield',
  'servicing',
  'fx',
  'required',
  'available',
  'headroom',
  'shortfall',
  'supportedRating',
  'guaranteeStressed',
  'guaranteeInPlace',
] as const;

export function unhedgedValue({ value, hedged }: Holding): number {
  return value * (1 - hedged);
}

/**
 * The fall of one currency that uses up the headroom: with the others at their stress factors, and with the others at spot.
 * Over 1 where it can lose all its value, and below 0 where the deal is short before it falls at all.
 */
export function breakingFalls(
  { value, headroom, fx, base }: DealFigures,
  holding: StressedHolding,
): { withOthers: number; alone: number } | null {
  const open = unhedgedValue(holding);
  if (value === null || headroom === null || holding.currency === base || open === 0) return null;
  return {
    withOthers: ((headroom + Number(holding.fx)) * value) / open,
    alone: ((headroom + Number(fx)) * value) / open,
  };
}
