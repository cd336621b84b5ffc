import type { Task } from '../../compute';
import { gev } from '../../distributions/gev';
import { gpd } from '../../distributions/gpd';
import { attempt, type Outcome } from '../../errors';
import { assessFit } from '../../inference/best-fit';
import { fitEvtLaw, type EvtTuning } from '../../factors/methods/evt-model';
import type { TailFit } from './result';

export function tailFit(losses: Float64Array, tuning: EvtTuning): TailFit {
  const { law, sample } = fitEvtLaw(losses, tuning);
  const { standardErrors, ks, ad, cvm } =
    law.kind === 'gev' ? assessFit(gev, law.params, sample) : assessFit(gpd, law.params, sample);
  return { law, fitted: sample.length, standardErrors, tests: { ks, ad, cvm } };
}

/** Cached, so that moving the threshold or the block size repeats no sweep. */
export const tailSweepTask: Task<{ losses: Float64Array; tunings: EvtTuning[] }, Outcome<TailFit>[]> = {
  name: 'tail-fits',
  cached: true,
  run: ({ losses, tunings }) => tunings.map((tuning) => attempt(() => tailFit(losses, tuning))),
};
