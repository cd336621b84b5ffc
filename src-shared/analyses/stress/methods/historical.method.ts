import { toIso } from '../../../dates';
import { counted } from '../../../document/format';
import { Unavailable } from '../../../errors';
import { overlappingLosses } from '../../../rates/returns';
import type { RateSeries, Side } from '../../../rates/series';
import type { WorstLoss } from '../result';
import { estimatesOf } from './estimates';
import type { StressMethod } from './method';

/** Null where the window holds no stretch of this length. */
export function worstLoss(series: RateSeries, side: Side, horizon: number): WorstLoss | null {
  const { days, values } = overlappingLosses(series, side, horizon);
  if (values.length === 0) return null;
  const at = values.reduce((worst, loss, index) => (loss > values[worst] ? index : worst), 0);
  return { horizon, factor: Math.exp(-values[at]), ended: toIso(days[at]), losses: values.length };
}

export const method: StressMethod = {
  id: 'historical',
  label: 'Historical',
  order: 70,
  note:
    'The worst overlapping loss in the window: what has already happened. It has no model and no test, ' +
    'and is the same at every confidence. It is a floor for a stress, not an estimate of one.',

  async estimate(request) {
    const estimates = estimatesOf(request, (horizon) => {
      const worst = worstLoss(request.series, request.side, horizon);
      if (!worst) throw new Unavailable(`The window holds no two quotes ${counted(horizon, 'month')} apart.`);
      return { factor: worst.factor };
    });
    return { estimates };
  },
};
