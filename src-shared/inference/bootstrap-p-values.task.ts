import type { Compute, Task } from '../compute';
import type { DistributionSpec } from '../distributions/distribution';
import { familyOf } from '../distributions/families';
import { attempt, Unavailable } from '../errors';
import { randomStream } from '../math/random';
import type { BootstrapPValues, GoodnessOfFit, TestId } from './fit-result';
import { testStatistics } from './goodness-of-fit';
import { simulatedP } from './p-values';

const REPLICATES_PER_TASK = 20;

interface Replicates {
  law: DistributionSpec;
  size: number;
  seed: number;
  from: number;
  to: number;
}

/** The statistics of samples drawn from a law, each against its own refit. One that has no fit is left out. */
export const refitStatisticsTask: Task<Replicates, Record<TestId, number>[]> = {
  name: 'refit-statistics',
  cached: true,
  run({ law, size, seed, from, to }: Replicates): Record<TestId, number>[] {
    const family = familyOf(law.family);
    const source = family.create(law.params);
    return Array.from({ length: to - from }, (_, i) => {
      const random = randomStream(seed, `bootstrap p-values ${law.family}`, from + i);
      const sample = new Float64Array(size).map(() => source.quantile(random.uniform())).sort();
      return attempt(() => testStatistics(sample, family.create(family.fit(sample))));
    }).flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  },
};

/**
 * Parametric-bootstrap p-values of a law that was fitted to `size` values. They allow for the fitting, which
 * the tabulated ones do not. Each is (1 + refits that did no better) / (1 + refits), so it is never zero.
 */
export async function bootstrapPValues(
  compute: Compute,
  fit: DistributionSpec & GoodnessOfFit,
  { size, replicates, seed }: { size: number; replicates: number; seed: number },
): Promise<BootstrapPValues> {
  const law = { family: fit.family, params: fit.params };
  const batches = Array.from({ length: Math.ceil(replicates / REPLICATES_PER_TASK) }, (_, batch) => {
    const from = batch * REPLICATES_PER_TASK;
    const to = Math.min(replicates, from + REPLICATES_PER_TASK);
    return compute(refitStatisticsTask, { law, size, seed, from, to });
  });
  const refits = (await Promise.all(batches)).flat();
  if (refits.length < replicates / 2) {
    throw new Unavailable(`Only ${refits.length} of ${replicates} bootstrap samples could be refitted.`);
  }
  const p = (test: TestId): number =>
    simulatedP(
      fit[test].statistic,
      refits.map((refit) => refit[test]),
    );
  return { ks: p('ks'), ad: p('ad'), cvm: p('cvm'), replicates: refits.length };
}
