import { toIso } from '../../dates';
import { counted } from '../../document/format';
import { Unavailable } from '../../errors';
import { extent } from '../../math/statistics';
import { lossesByHorizon } from '../../rates/returns';
import type { RateSeries, Side } from '../../rates/series';
import type { WorstLoss } from '../result';
import { estimatesOf } from './estimates';
import type { StressMethod } from './method';

/** One for each horizon, unless the window holds no stretch of that length. */
export function worstLosses(series: RateSeries, side: Side, horizons: readonly number[]): WorstLoss[] {
  const lossesOver = lossesByHorizon(series, side);
  return horizons.flatMap((horizon) => {
    const { days, values } = lossesOver(horizon);
    if (values.length === 0) return [];
    const [, worst] = extent(values);
    const ended = toIso(days[values.indexOf(worst)]);
    return [{ horizon, factor: Math.exp(-worst), ended, losses: values.length }];
  });
}

export const method: StressMethod = {
  id: 'historical',
  label: 'Historical',
  order: 70,
  note:
    'The worst overlapping loss in the window: what has already happened. It has no model and no test, ' +
    'and is the same at every confidence. It is a floor for a stress, not an estimate of one.',

  async estimate(request) {
    const found = worstLosses(request.series, request.side, request.horizons);
    const estimates = estimatesOf(request, (horizon) => {
      const worst = found.find((each) => each.horizon === horizon);
      if (!worst) throw new Unavailable(`The window holds no two quotes ${counted(horizon, 'month')} apart.`);
      return { factor: worst.factor };
    });
    return { estimates };
  },
};
