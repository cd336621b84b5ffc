import type { DistributionSpec } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import { normal } from '../distributions/normal';
import { studentT } from '../distributions/student-t';
import type { Matrix } from '../math/cholesky';
import type { RandomStream } from '../math/random';
import { inverseIncompleteGamma, normalCdf } from '../math/special';
import { quantileCurve } from '../simulation/quantile-curve';
import { factorOf } from './correlation';
import { Lookup } from './lookup';
import { fillNormals } from './normals';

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
  return new Lookup((z) => Math.sqrt(df / 2 / halfChiSquare(z)), NORMAL_REACH);
}

/** Each margin's quantile as a function of the copula's own normal or t score. */
function marginLookups({ margins, df }: CopulaModel): Lookup[] {
  const scoreLaw =
    df === null ? normal.create({ mean: 0, sd: 1 }) : studentT.create({ location: 0, scale: 1, df });
  const reach = Math.min(FURTHEST_REACH, scoreLaw.upperQuantile(UNTABULATED));
  return margins.map((margin) => {
    const { lower, upper } = quantileCurve(distributionOf(margin));
    return new Lookup(
      (score) => (score < 0 ? lower : upper).at(Math.exp(scoreLaw.logSurvival(Math.abs(score)))),
      reach,
    );
  });
}

function addScaled(totals: Float64Array, weight: number, values: Float64Array): void {
  for (let at = 0; at < totals.length; at++) totals[at] += weight * values[at];
}

function multiply(totals: Float64Array, values: Float64Array): void {
  for (let at = 0; at < totals.length; at++) totals[at] *= values[at];
}

export class CopulaSampler {
  private readonly factor: Matrix;
  private readonly margins: Lookup[];
  private readonly stretch: Lookup | null;

  constructor(model: CopulaModel) {
    this.factor = factorOf(model.correlation);
    this.margins = marginLookups(model);
    this.stretch = model.df === null ? null : stretchLookup(model.df);
  }

  /**
   * Yields each path's summed returns, by margin, after each of the ascending numbers of `days`; the arrays
   * are reused. All paths take a day before any takes the next, so a horizon does not depend on later ones.
   */
  *walk(random: RandomStream, paths: number, days: readonly number[]): Generator<Float64Array[]> {
    const { factor, margins, stretch } = this;
    const sums = margins.map(() => new Float64Array(paths));
    const normals = margins.map(() => new Float64Array(paths));
    const scores = new Float64Array(paths);
    const stretches = new Float64Array(paths);
    let day = 0;
    for (const stop of days) {
      for (; day < stop; day++) {
        if (stretch) {
          fillNormals(random, scores);
          stretch.addTo(stretches.fill(0), scores);
        }
        margins.forEach((margin, row) => {
          fillNormals(random, normals[row]);
          scores.fill(0);
          for (let column = 0; column <= row; column++)
            addScaled(scores, factor[row][column], normals[column]);
          if (stretch) multiply(scores, stretches);
          margin.addTo(sums[row], scores);
        });
      }
      yield sums;
    }
  }
}
