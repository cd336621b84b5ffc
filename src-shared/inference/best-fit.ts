import type { Family, Params } from '../distributions/distribution';
import { familyOf } from '../distributions/families';
import { attempt, Unavailable } from '../errors';
import { sorted } from '../math/statistics';
import { BEST_FIT_FAMILIES, type BestFit, type Fit, type TestId } from './fit-result';
import { goodnessOfFit } from './goodness-of-fit';
import { logLikelihood, standardErrorsOf } from './likelihood';

/** Standard errors, information criteria and tests for parameters that were fitted to this sample. */
export function assessFit<P extends Params>(family: Family<P>, params: P, sample: Float64Array): Fit<P> {
  const law = family.create(params);
  const logLik = logLikelihood(sample, law);
  if (!Number.isFinite(logLik)) throw new Unavailable('The fitted law gives some values no density.');
  const count = family.parameters.length;
  return {
    family: family.id,
    params,
    standardErrors: standardErrorsOf(family, params, sample),
    logLik,
    aic: 2 * count - 2 * logLik,
    bic: count * Math.log(sample.length) - 2 * logLik,
    ...goodnessOfFit(sample, law),
  };
}

/** Fits one family and assesses it. `family.fit` alone is cheaper where only the parameters matter. */
export function fitFamily<P extends Params>(family: Family<P>, sample: Float64Array): Fit<P> {
  return assessFit(family, family.fit(sample), sample);
}

/** Each test votes for its smallest statistic. Two votes win; otherwise Anderson-Darling's choice does. */
export function vote(fits: readonly Fit[]): Pick<BestFit, 'chosen' | 'votes'> {
  const favourite = (test: TestId): string =>
    fits.reduce((best, fit) => (fit[test].statistic < best[test].statistic ? fit : best)).family;
  const votes = { ks: favourite('ks'), ad: favourite('ad'), cvm: favourite('cvm') };
  return { chosen: votes.ks === votes.cvm ? votes.ks : votes.ad, votes };
}

/** Throws `Unavailable` only if no family at all can be fitted. */
export function bestFit(sample: Float64Array, families: readonly string[] = BEST_FIT_FAMILIES): BestFit {
  const ascending = sorted(sample);
  const fits: Fit[] = [];
  const skipped: BestFit['skipped'] = [];
  for (const family of families) {
    const outcome = attempt(() => fitFamily(familyOf(family), ascending));
    if (outcome.ok) fits.push(outcome.value);
    else skipped.push({ family, reason: outcome.reason });
  }
  if (fits.length === 0) throw new Unavailable(skipped[0].reason);
  return { n: sample.length, ...vote(fits), fits, skipped };
}
