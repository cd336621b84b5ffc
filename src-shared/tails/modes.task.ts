import type { Task } from '../compute';
import { attempt, type Outcome } from '../errors';
import { randomStream } from '../math/random';
import { standardDeviation } from '../math/statistics';
import type { TestResult } from '../inference/fit-result';
import { antimode } from './antimode';
import { dipStatistic } from './dip';
import { requireFittable } from './usable';

const REPLICATES = 999;
/** √n × dip has all but reached its limit law at this size, so larger samples are judged by it. */
const LARGEST_REPLICATE = 1000;

/** Against the uniform law, whose dip is the largest among unimodal laws. */
export function dipTest(ascending: Float64Array, seed: number): TestResult {
  const statistic = dipStatistic(ascending);
  const uniform = new Float64Array(Math.min(ascending.length, LARGEST_REPLICATE));
  const observed = statistic * Math.sqrt(ascending.length / uniform.length);
  const random = randomStream(seed, 'dip test');
  let asLarge = 0;
  for (let replicate = 0; replicate < REPLICATES; replicate++) {
    // Running sums of exponential gaps are a sorted uniform sample, up to a scale that the dip ignores.
    for (let at = 0, total = 0; at < uniform.length; at++) uniform[at] = total -= Math.log(random.uniform());
    if (dipStatistic(uniform) >= observed) asLarge++;
  }
  return { statistic, p: (1 + asLarge) / (1 + REPLICATES) };
}

export const modesTask: Task<
  { ascending: Float64Array; seed: number },
  Outcome<{ dip: TestResult; antimode: number | null }>
> = {
  name: 'tail-modes',
  cached: true,
  run: ({ ascending, seed }) =>
    attempt(() => {
      requireFittable(ascending, 'in the sample');
      return { dip: dipTest(ascending, seed), antimode: antimode(ascending, standardDeviation(ascending)) };
    }),
};
