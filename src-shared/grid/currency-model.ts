import type { IsoDate } from '../dates';
import type { Warning } from '../document/warnings/warning';
import type { Side } from '../rates/series';
import type { Blend } from '../factors/result';
import type { PoolSummary } from '../peers/summary';

/** What the adopted method gives for one cell. */
export interface ModelFactor {
  factor: number | null;
  /** Its id: of several adopted methods, the one that was the most prudent. */
  method: string;
  /** Why there is no factor, or why a test rejects its model. */
  reason?: string;
  /** Why it is implausible. */
  implausible?: string;
  note?: string;
  /** For `credibility`: its own history's factor, its peers', and their weight. */
  blend?: Blend;
}

export interface SideModel {
  /** By rating, the highest first, then by horizon. */
  factors: ModelFactor[][];
  /** By horizon: the worst that has happened. Null where the window holds no stretch that long. */
  worst: ({ factor: number; ended: IsoDate } | null)[];
  /** Its group, where an adopted method draws on peers. */
  pool?: PoolSummary;
  /** What the methods say of their own reach, such as a currency that is in no group. */
  warnings?: Warning[];
}

/** All that the data and the methods say of one currency, before any judgement. */
export interface CurrencyModel {
  currency: string;
  /** Equal keys mean equal inputs, so that a later grid need not fit `sides` again. */
  key: string;
  quotes: number;
  first: IsoDate | null;
  last: IsoDate | null;
  sides: Record<Side, SideModel>;
  /** On the data itself: pegs, short histories, doubtful quotes. */
  warnings: Warning[];
}
