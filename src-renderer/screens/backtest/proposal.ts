import type { Evidence } from '#shared/factors/evidence/evidence';
import { goTo } from '../../app/navigation.svelte';

/** An adoption that a backtest has led to, on its way to the open study. */
export interface Proposal {
  /** Several stand for the most prudent of them. */
  methods: string[];
  reason: string;
  /** Every currency when absent. */
  currency?: string;
  evidence: Evidence;
}

export const ADOPT_COMMAND = 'adopt-proposal';

let waiting: Proposal | null = null;

/** Opens the stress screen, which answers `ADOPT_COMMAND` by calling `takeProposal`. */
export function propose(proposal: Proposal): void {
  waiting = proposal;
  goTo('stress', ADOPT_COMMAND);
}

export function takeProposal(): Proposal | null {
  const proposal = waiting;
  waiting = null;
  return proposal;
}
