import type { Section } from '../../../document/blocks';
import { distinctPools, groupBlocks, type Credibility } from '../../../factors/present-peers';
import { poolIn, type CurrencyResult, type StressResult } from '../../../factors/result';
import { confidenceText } from '../../../factors/wording';

/** Null where the run has no `credibility` factor for this currency. */
export function credibilityIn(
  result: StressResult,
  { currency, counts, models, worst }: CurrencyResult,
): Credibility | null {
  const cells = result.factors.flatMap(({ horizon, factor, blend, ...cell }) =>
    cell.currency === currency && blend && factor !== null
      ? { horizon, factor, blend, worst: worst.find((each) => each.horizon === horizon) ?? null }
      : [],
  );
  return cells.length === 0
    ? null
    : { currency, level: confidenceText(result), quotes: counts.quotes, pool: poolIn(models), cells };
}

export function peersSection(result: StressResult): Section {
  const pools = distinctPools(result.currencies.map(({ models }) => poolIn(models)));
  return {
    id: 'peers',
    title: 'Peers',
    newPage: true,
    blocks: pools.flatMap((pool) => groupBlocks(pool, result)),
  };
}
