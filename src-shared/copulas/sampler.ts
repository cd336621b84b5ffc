import type { DistributionSpec } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import { normal } from '../distributions/normal';
import { studentT } from '../distributions/student-t';
import type { Matrix } from '../math/cholesky';
import { inverseIncompleteGamma, normalCdf } from '../math/special';
import { quantileCurve } from '../simulation/quantile-curve';
import { factorOf } from './correlation';
import { lookupOf, type Lookup } from './tables';

/** The joint law of one day's returns. */
export interface CopulaModel {
  margins: DistributionSpec[];
  correlation: Matrix;
  /** Null for the Gaussian copula. */
  df: number | null;
}

/** So much of each tail is drawn from the exact functions. */
const UNTABULATED = 1e-4;
/** Keeps the cells narrow when very few degrees of freedom put that tail far out. */
const FURTHEST_REACH = 30;
const NORMAL_REACH = 4;

/** √(df / χ²) as a function of a normal score: what turns one day's normal draws into t draws. */
function stretchLookup(df: number): Lookup {
  const halfChiSquare = (z: number): number =>
    inverseIncompleteGamma(normalCdf(-Math.abs(z)), df / 2, z < 0 ? 'lower' : 'upper');
  return lookupOf((z) => Math.sqrt(df / 2 / halfChiSquare(z)), NORMAL_REACH);
}

/** Each margin's quantile as a function of the copula's own normal or t score. */
function marginLookups({ margins, df }: CopulaModel): Lookup[] {
  const scoreLaw =
    df === null ? normal.create({ mean: 0, sd: 1 }) : studentT.create({ location: 0, scale: 1, df });
  const reach = Math.min(FURTHEST_REACH, scoreLaw.upperQuantile(UNTABULATED));
  return margins.map((margin) => {
    const { lower, upper } = quantileCurve(distributionOf(margin));
    return lookupOf(
      (score) => (score < 0 ? lower : upper).at(Math.exp(scoreLaw.logSurvival(Math.abs(score)))),
      reach,
    );
  });
}

/** A model in the form that the kernel draws from. */
export interface CopulaSampler {
  factor: Matrix;
  margins: Lookup[];
  stretch: Lookup | null;
}

export function copulaSampler(model: CopulaModel): CopulaSampler {
  return {
    factor: factorOf(model.correlation),
    margins: marginLookups(model),
    stretch: model.df === null ? null : stretchLookup(model.df),
  };
}
