import { readFileSync } from 'node:fs';
import type { DistributionSpec } from '#shared/distributions/distribution';
import { distributionOf } from '#shared/distributions/families';
import { randomStream } from '#shared/math/random';
import { sharedPath } from './shared-data';

/** One of the reference samples, by its file's name without the ending. */
export function sharedSample(name: string): number[] {
  const lines = readFileSync(sharedPath('data', 'samples', `${name}.csv`), 'utf8')
    .trim()
    .split('\n');
  return lines.map(Number).filter(Number.isFinite);
}

export function drawnSample(spec: DistributionSpec, size: number, seed: number): Float64Array {
  const law = distributionOf(spec);
  const random = randomStream(seed, `test sample ${spec.family}`);
  return new Float64Array(size).map(() => law.quantile(random.uniform()));
}

/** Light, heavy, bounded and two-humped tails, and one that is a GPD throughout. */
export const TAIL_LAWS: DistributionSpec[] = [
  { family: 'normal', params: { mean: 0, sd: 1 } },
  { family: 'laplace', params: { location: 0, scale: 1 } },
  { family: 'log-normal', params: { meanlog: 0, sdlog: 1 } },
  { family: 'fisk', params: { location: 0, scale: 1, shape: 3 } },
  { family: 'triangular', params: { minimum: 0, mode: 1, maximum: 4 } },
  { family: 'gpd', params: { scale: 1, shape: 0.3 } },
  { family: 'normal-mixture', params: { weight: 0.97, mean1: 0, sd1: 1, mean2: 10, sd2: 2 } },
];

/** The laws on which the recommended estimate is judged. Pareto (2.5) from 1 is this GPD moved by 1. */
export const JUDGED_LAWS: { name: string; spec: DistributionSpec; shift: number }[] = [
  {
    name: 'Student t (4)',
    spec: { family: 'student-t', params: { location: 0, scale: 1, df: 4 } },
    shift: 0,
  },
  { name: 'Log-normal', spec: TAIL_LAWS[2], shift: 0 },
  { name: 'Pareto (2.5)', spec: { family: 'gpd', params: { scale: 0.4, shape: 0.4 } }, shift: 1 },
  { name: 'Normal mixture', spec: TAIL_LAWS[6], shift: 0 },
];
