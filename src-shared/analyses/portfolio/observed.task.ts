import type { Task } from '../../compute';
import { attempt, type Outcome } from '../../errors';
import type { RateSeries } from '../../rates/series';
import { histogramOf, type Figures, type Histogram } from './risk-figures';
import { changesOver, lossesOf } from './history';
import type { Horizon } from './horizons';
import type { ObservedMethod } from './methods';
import { observedFigures, seriesRisk, type Tuning } from './observed';
import type { Scenario } from './result';
import { worstWindows } from './scenarios';

interface Request {
  common: RateSeries[];
  values: number[];
  horizon: Horizon;
  draws: number;
  methods: ObservedMethod[];
  tuning: Tuning;
}

export interface Observed {
  /** By method. */
  figures: Outcome<Figures>[];
  pastVar: number | null;
  histogram: Histogram | null;
  worst: Scenario[];
}

/** All that the portfolio's own past says about one horizon. */
export const observedTask: Task<Request, Observed> = {
  name: 'portfolio-observed',
  run({ common, values, horizon, draws, methods, tuning }: Request): Observed {
    const changes = changesOver(common, horizon);
    const losses = lossesOf(values, changes.y);
    const daily = lossesOf(values, changesOver(common, { horizon: 1, unit: 'days' }).y);
    return {
      figures: methods.map((method) =>
        attempt(() => observedFigures(method, method === 'normal' ? daily : losses, draws, tuning)),
      ),
      pastVar: losses.total.length > 0 ? seriesRisk('historical', losses.total, draws, tuning).var : null,
      histogram: losses.total.length > 0 ? histogramOf(losses.total) : null,
      worst: worstWindows(common[0].days, changes, losses.total),
    };
  },
};
