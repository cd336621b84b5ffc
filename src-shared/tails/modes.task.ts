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

let latest: { size: number; seed: number; dips: number[] } | undefined;

/** A plan tests every output and period against the same ones. */
function uniformDips(size: number, seed: number): number[] {
  if (latest?.size === size && latest.seed === seed) return latest.dips;
  const uniform = new Float64Array(size);
  const random = randomStream(seed, 'dip test');
  const dips = Array.from({ length: REPLICATES }, () => {
    // Running sums of exponential gaps are a sorted uniform sample, up to a scale that the dip ignores.
    for (let at = 0, total = 0; at < size; at++) uniform[at] = total -= Math.log(random.uniform());
    return dipStatistic(uniform);
  });
  latest = { size, seed, dips };
  return dips;
}

/** Against the uniform law, whose dip is the largest among unimodal laws. */
export function dipTest(ascending: Float64Array, seed: number): TestResult {
  const statistic = dipStatistic(ascending);
  const size = Math.min(ascending.length, LARGEST_REPLICATE);
  const observed = statistic * Math.sqrt(ascending.length / size);
  const asLarge = uniformDips(size, seed).filter((dip) => dip >= observed).length;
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
