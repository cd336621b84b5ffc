import type { Task } from '../../compute';
import { gev } from '../../distributions/gev';
import { gpd } from '../../distributions/gpd';
import { attempt, type Outcome } from '../../errors';
import type { GoodnessOfFit } from '../../inference/fit-result';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { randomStream, type RandomStream } from '../../math/random';
import { dailyReturns, lossesByHorizon, overlappingLosses } from '../../rates/returns';
import type { RateSeries, Side } from '../../rates/series';
import { fitEvtLaw, type EvtLaw, type EvtTuning } from './evt-model';

const QUOTES_PER_MONTH = 21;

export interface EvtFit {
  law: EvtLaw;
  losses: number;
  /** How many block maxima or excesses the law was fitted to. */
  fitted: number;
  tests: GoodnessOfFit;
}

interface Losses extends EvtTuning {
  series: RateSeries;
  side: Side;
}

/** One fit for each horizon. */
export const evtFitTask: Task<Losses & { horizons: readonly number[] }, Outcome<EvtFit>[]> = {
  name: 'evt-fit',
  cached: true,
  run({ series, side, horizons, ...tuning }) {
    const lossesOver = lossesByHorizon(series, side);
    return horizons.map((horizon) =>
      attempt(() => {
        const losses = lossesOver(horizon).values;
        const { law, sample } = fitEvtLaw(losses, tuning);
        const fitted = law.kind === 'gev' ? gev.create(law.params) : gpd.create(law.params);
        return { law, losses: losses.length, fitted: sample.length, tests: goodnessOfFit(sample, fitted) };
      }),
    );
  },
};

/** In quotes: twice the horizon, and at least six months, so that a spell of high volatility stays whole. */
export function bootstrapBlockLength(horizon: number): number {
  return QUOTES_PER_MONTH * Math.max(6, 2 * horizon);
}

/**
 * Another history on the same dates, from circular blocks of the daily changes. Resampling the changes,
 * not the losses, lets the new losses overlap exactly as the real ones do.
 */
function resampled(
  series: RateSeries,
  changes: Float64Array,
  length: number,
  random: RandomStream,
): RateSeries {
  let level = 0;
  let start = 0;
  const rates = series.rates.map((_, at) => {
    if (at % length === 0) start = random.integer(changes.length);
    return Math.exp((level += changes[(start + (at % length)) % changes.length]));
  });
  return { ...series, rates };
}

interface Resamples extends Losses {
  horizon: number;
  seed: number;
  stream: string;
  from: number;
  to: number;
}

export const evtBootstrapTask: Task<Resamples, Outcome<EvtLaw>[]> = {
  name: 'evt-bootstrap',
  cached: true,
  run({ series, side, horizon, seed, stream, from, to, ...tuning }: Resamples): Outcome<EvtLaw>[] {
    const changes = dailyReturns(series, 'appreciation', true).values;
    return Array.from({ length: to - from }, (_, offset) => {
      const random = randomStream(seed, stream, from + offset);
      const history = resampled(series, changes, bootstrapBlockLength(horizon), random);
      return attempt(() => fitEvtLaw(overlappingLosses(history, side, horizon).values, tuning).law);
    });
  },
};
