import { computeHere, type Task } from '../../compute';
import { quantileOfSorted } from '../../math/statistics';
import { asLosses, signOf } from '../../tails/losses';
import type { Losses } from '../../tails/result';
import { summariseTail } from '../../tails/summary';
import { countUpTo } from '../../tails/usable';
import { outerQuantiles } from '../../plans/quantiles';
import { FAN_LEVELS, type PeriodResult } from './result';

interface PeriodInput {
  values: Float64Array;
  losses: Losses;
  target: number;
  confidence: number;
  seed: number;
  rankedFamilies: string[];
}

/** The tail analysis of one output in one period. */
export const periodTask: Task<PeriodInput, Omit<PeriodResult, 'planned' | 'tornado'>> = {
  name: 'plan-period',
  cached: true,
  async run({ values, losses, target, confidence, seed, rankedFamilies }) {
    const inOrder = values.toSorted();
    const ascending = losses === 'high' ? inOrder : asLosses(inOrder, losses).reverse();
    const { summary } = await summariseTail(computeHere, ascending, {
      losses,
      confidence,
      seed,
      rankBy: 'overall',
      rankedFamilies,
    });
    // A draw that meets its target but for rounding does not miss it.
    const limit = signOf(losses) * target + 1e-12 * Math.abs(target);
    return {
      target,
      missesTarget: (values.length - countUpTo(ascending, limit)) / values.length,
      quantile: outerQuantiles(inOrder, confidence)[0],
      fan: FAN_LEVELS.map((level) => quantileOfSorted(inOrder, level) + 0),
      tail: summary,
    };
  },
};
