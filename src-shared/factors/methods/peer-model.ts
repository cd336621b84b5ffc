import { attempt } from '../../errors';
import { peersOf, type Peers } from '../../peers/peers';
import type { PoolSummary } from '../../peers/summary';
import type { MethodRequest } from './method';

export function peersFor({ series, side, peers }: MethodRequest): Promise<Peers> {
  return peersOf(series, side, peers ?? { cutOff: series.days.at(-1) ?? 0 });
}

/** At the longest horizon that has a fit. */
export function summaryOf(peers: Peers, horizons: readonly number[]): PoolSummary | null {
  const longest = horizons.findLast((horizon) => attempt(() => peers.pool.fit(horizon)).ok);
  return longest === undefined ? null : peers.summaryAt(longest);
}
