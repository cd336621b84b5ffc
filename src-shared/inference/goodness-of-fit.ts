import type { Distribution } from '../distributions/distribution';
import { Unavailable } from '../errors';
import { log1mExp } from '../math/special';
import { sorted, type Sample } from '../math/statistics';
import type { GoodnessOfFit, TestId } from './fit-result';
import { andersonDarlingP, cramerVonMisesP, kolmogorovSmirnovP } from './p-values';

/** Stands for the log of zero, so that a value outside the support gives a huge statistic that can be stored. */
const LOG_OF_NOTHING = Math.log(Number.MIN_VALUE);

export function testStatistics(sample: Sample, law: Distribution): Record<TestId, number> {
  const ascending = sorted(sample);
  const n = ascending.length;
  if (n === 0) throw new Unavailable('There are no values to test.');
  let [ks, cvm, logs] = [0, 1 / (12 * n), 0];
  let upperHalf = false;
  for (let i = 0; i < n; i++) {
    // The smaller tail gives the larger with no loss, which halves the work.
    let logCdf: number = upperHalf ? 0 : law.logCdf(ascending[i]);
    upperHalf = logCdf > -Math.LN2;
    const logSurvival = upperHalf ? law.logSurvival(ascending[i]) : log1mExp(logCdf);
    if (upperHalf) logCdf = log1mExp(logSurvival);
    const cdf = Math.exp(logCdf);
    ks = Math.max(ks, cdf - i / n, (i + 1) / n - cdf);
    cvm += (cdf - (i + 0.5) / n) ** 2;
    logs +=
      (2 * i + 1) * (logCdf === -Infinity ? LOG_OF_NOTHING : logCdf) +
      (2 * (n - i) - 1) * (logSurvival === -Infinity ? LOG_OF_NOTHING : logSurvival);
  }
  return { ks, ad: -n - logs / n, cvm };
}

/** The p-values are those of a fully specified law, so they flatter one that was fitted to this sample. */
export function goodnessOfFit(sample: Sample, law: Distribution): GoodnessOfFit {
  const { ks, ad, cvm } = testStatistics(sample, law);
  const n = sample.length;
  return {
    ks: { statistic: ks, p: kolmogorovSmirnovP(ks, n) },
    ad: { statistic: ad, p: andersonDarlingP(ad, n) },
    cvm: { statistic: cvm, p: cramerVonMisesP(cvm, n) },
  };
}
