import type { IsoDate } from '../dates';
import type { GpdTail } from '../extremes/peaks-over-threshold';
import type { PeerGroup } from './groups';

export interface PooledFit extends GpdTail {
  horizon: number;
  losses: number;
  excesses: number;
}

/** One member's run of overlapping losses above the threshold, told by the worst of them. */
export interface Episode {
  currency: string;
  from: IsoDate;
  to: IsoDate;
  factor: number;
  excesses: number;
}

/** What a run keeps of a group, to explain its factors by. */
export interface PoolSummary {
  group: PeerGroup;
  /** Its name, and the month ends that were pooled. */
  panel: string;
  first: IsoDate;
  last: IsoDate;
  members: string[];
  /** The worst episodes at this horizon, and how many losses its whole tail holds. */
  horizon: number;
  episodes: Episode[];
  excesses: number;
}
