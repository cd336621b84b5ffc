import type { Compute, Task } from '../../compute';
import { familyOf } from '../../distributions/families';
import { attempt, type Outcome } from '../../errors';
import { randomStream } from '../../math/random';
import { exactQuantiles } from '../../simulation/exact';
import type { Estimate } from '../result';
import { allReporting, batchesOf, percentileInterval } from './bootstrap';
import type { DailyLawFit } from './daily-law';
import { streamName } from './estimates';
import type { MethodRequest } from './method';
import { quantileGrid } from './simulated';

const SAMPLES_PER_TASK = 5;

interface Refits {
  returns: Float64Array;
  family: string;
  days: number[];
  probability: number;
  seed: number;
  stream: string;
  from: number;
  to: number;
}

/** Resamples the returns, refits the family, and gives each refit's exact factor by horizon. */
export const parameterBootstrapTask: Task<Refits, Outcome<number[]>[]> = {
  name: 'parameter-bootstrap',
  cached: true,
  run({ returns, family: id, days, probability, seed, stream, from, to }: Refits): Outcome<number[]>[] {
    const family = familyOf(id);
    return Array.from({ length: to - from }, (_, offset) => {
      const random = randomStream(seed, stream, from + offset);
      const sample = returns.map(() => returns[random.integer(returns.length)]);
      return attempt(() =>
        exactQuantiles(family.create(family.fit(sample)), days, [probability]).map(([y]) => Math.exp(y)),
      );
    });
  },
};

/** Adds the interval that the error of the fitted parameters gives, at the request's first confidence. */
export async function withParameterIntervals(
  estimates: Estimate[],
  { returns, law }: DailyLawFit,
  request: MethodRequest,
  compute: Compute,
): Promise<Estimate[]> {
  const { days, probabilities } = quantileGrid(request);
  const { seed, resamples } = request.settings;
  const stream = streamName(request, 'parameter bootstrap');
  const input = { returns, family: law.family, days, probability: probabilities[0], seed, stream };
  const batches = batchesOf(resamples, SAMPLES_PER_TASK).map((batch) =>
    compute(parameterBootstrapTask, { ...input, ...batch }),
  );
  const refits = (await allReporting(batches, request.onProgress)).flat();

  return estimates.map((estimate) => {
    if (estimate.confidence !== request.confidences[0] || estimate.factor === null) return estimate;
    const row = request.horizons.indexOf(estimate.horizon);
    const { ends, note } = percentileInterval(
      refits.map((refit) => (refit.ok ? { ok: true, value: Math.min(1, refit.value[row]) } : refit)),
    );
    return {
      ...estimate,
      ...(ends && { parameterLow: ends[0], parameterHigh: ends[1] }),
      ...(note && { note: [estimate.note, note].filter(Boolean).join(' ') }),
    };
  });
}
