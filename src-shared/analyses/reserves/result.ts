import type { IsoDate } from '../../dates';
import type { Warning } from '../../document/warnings/warning';
import type { Side } from '../../rates/series';
import type { FactorStatus } from '../../factors/result';
import type { ReserveKind } from '../../deals/criteria';
import type { Reserve } from '../../deals/enhancement';
import type { DerivedRatios } from '../../deals/servicer-ratios';

/** One side's factor at the pool's maturity, as the adopted method gives it. */
export interface ModelFactor {
  factor: number | null;
  /** The method, in the user's words. */
  method: string | null;
  low: number | null;
  high: number | null;
  status: FactorStatus;
  reason: string | null;
  /** Why nothing is sized on it. */
  implausible?: string;
  note?: string;
  paths?: number;
}

export interface FxStep {
  base: string;
  currency: string;
  horizon: number;
  confidence: number | null;
  /** Units of the currency per one of the base. */
  spot: number | null;
  /** The last quote in the window. An override replaces it in `spot`. */
  quote: { date: IsoDate; rate: number } | null;
  windowStart: IsoDate | null;
  depreciationFactor: number | null;
  appreciationFactor: number | null;
  /** What the model gives, before any override. */
  model: Record<Side, ModelFactor>;
  overridden: ('spot' | 'depreciationFactor' | 'appreciationFactor')[];
  valueAtSpot: number | null;
  valueStressed: number | null;
  fxLoss: number | null;
}

/** Reserves and their total are shares of the outstanding amount. Guarantees are in the base. */
export interface AgencyResult extends Record<ReserveKind, number | null> {
  agency: string;
  name: string;
  total: number | null;
  /** The reserves that the total, and so the guarantee, lacks. */
  missing: ReserveKind[];
  /** The total in the transaction's currency. */
  amount: number | null;
  amountAtSpot: number | null;
  guaranteeAtSpot: number | null;
  guaranteeStressed: number | null;
  workings: Record<ReserveKind, Reserve>;
}

export interface RatingResult {
  /** Why it has no appreciation factor, where the method's is implausible. */
  implausible?: string;
  rating: string;
  appreciationFactor: number | null;
  agencies: AgencyResult[];
}

export interface ReservesResult {
  rating: string;
  agencies: AgencyResult[];
  fx: FxStep;
  ratings: RatingResult[];
  servicer: DerivedRatios | null;
  warnings: Warning[];
}
