import type { Ranking } from './choices';
import type { DatedCheck, TailMethod } from './result';

export const METHOD_LABELS: Record<TailMethod, string> = {
  empirical: 'Empirical',
  'tail-fit': 'Tail fit',
  gpd: 'GPD',
  recommended: 'Recommended',
};

/** For the middle of a sentence. */
export const METHOD_NAMES: Record<TailMethod, string> = {
  empirical: 'sample',
  'tail-fit': 'tail fit',
  gpd: 'GPD',
  recommended: 'recommended estimate',
};

export const RANKING_LABELS: Record<Ranking, string> = {
  overall: 'Mean of the five ranks',
  ks: 'Kolmogorov-Smirnov',
  ad: 'Anderson-Darling',
  'chi-square': 'Chi-square',
  aic: 'AIC',
  aicc: 'AICc',
};

export const CHECK_LABELS: Record<DatedCheck, string> = {
  values: 'No autocorrelation',
  squares: 'No clusters of large values',
  level: 'No trend',
  spread: 'Constant spread',
  halves: 'Both halves alike',
};
