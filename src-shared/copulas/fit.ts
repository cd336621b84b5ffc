import { studentT } from '../distributions/student-t';
import type { Matrix } from '../math/cholesky';
import { minimiseScalar } from '../math/optimise';
import { logGamma } from '../math/special';
import { quantileCurve } from '../simulation/quantile-curve';
import { factorOf, pairwise, repairCorrelation } from './correlation';
import { doubledRanks, kendallTau } from './ranks';

/** At the upper end a t copula can no longer be told from the Gaussian one. */
export const DF_RANGE = [1, 200] as const;

export interface CopulaFit {
  tau: Matrix;
  /** sin(π tau / 2), positive definite. */
  correlation: Matrix;
  /** The largest change to a correlation that this took. */
  repair: number;
  /** Of the t copula. Null with fewer than two samples that tell anything about it. */
  df: number | null;
}

/** The t copula's log-likelihood of ranks, which stand in for the margins so that a poor margin cannot bias it. */
function tCopulaLogLikelihood(ranks: readonly Int32Array[], correlation: Matrix, df: number): number {
  const size = ranks.length;
  const count = ranks[0].length;
  const factor = factorOf(correlation);
  const { lower } = quantileCurve(studentT.create({ location: 0, scale: 1, df }));
  const top = 2 * (count + 1);
  const scores = new Float64Array(top);
  for (let rank = 2; 2 * rank < top; rank++) scores[top - rank] = -(scores[rank] = lower.at(rank / top));
  const marginTerms = scores.map((score) => ((df + 1) / 2) * Math.log1p((score * score) / df));

  const whitened = new Float64Array(size);
  let total = 0;
  for (let day = 0; day < count; day++) {
    let distance = 0;
    for (let row = 0; row < size; row++) {
      let rest = scores[ranks[row][day]];
      for (let column = 0; column < row; column++) rest -= factor[row][column] * whitened[column];
      whitened[row] = rest / factor[row][row];
      distance += whitened[row] * whitened[row];
      total += marginTerms[ranks[row][day]];
    }
    total -= ((df + size) / 2) * Math.log1p(distance / df);
  }
  const logDeterminant = factor.reduce((sum, row, at) => sum + 2 * Math.log(row[at]), 0);
  const constant = logGamma((df + size) / 2) + (size - 1) * logGamma(df / 2) - size * logGamma((df + 1) / 2);
  return total + count * (constant - logDeterminant / 2);
}

/**
 * The samples that the degrees of freedom are fitted to. One that is mostly zeros, or all but a copy of an
 * earlier one, as under a peg, would decide the likelihood alone and set the tails of all the others.
 */
function informative(samples: readonly Float64Array[], tau: Matrix): number[] {
  const kept: number[] = [];
  samples.forEach((sample, at) => {
    const mostlyZero = 2 * sample.filter((value) => value === 0).length > sample.length;
    if (!mostlyZero && kept.every((other) => Math.abs(tau[at][other]) < 0.95)) kept.push(at);
  });
  return kept;
}

/** Fits the Gaussian and the t copula to samples of equal length, whose values at one index belong together. */
export function fitCopula(samples: readonly Float64Array[]): CopulaFit {
  const ranks = samples.map(doubledRanks);
  const tau = pairwise(ranks.length, (row, column) => kendallTau(ranks[row], ranks[column]));
  const raw = tau.map((row) => row.map((value) => Math.sin((Math.PI * value) / 2)));
  const correlation = repairCorrelation(raw);
  const repair = Math.max(
    0,
    ...raw.flatMap((row, i) => row.map((value, j) => Math.abs(value - correlation[i][j]))),
  );

  const kept = informative(samples, tau);
  if (kept.length < 2) return { tau, correlation, repair, df: null };
  const keptRanks = kept.map((at) => ranks[at]);
  const keptCorrelation = repairCorrelation(kept.map((row) => kept.map((column) => raw[row][column])));
  const objective = (logDf: number): number =>
    -tCopulaLogLikelihood(keptRanks, keptCorrelation, Math.exp(logDf));
  const { x } = minimiseScalar(objective, Math.log(DF_RANGE[0]), Math.log(DF_RANGE[1]), 1e-3);
  return { tau, correlation, repair, df: Math.exp(x) };
}

/** In a t copula, the limiting chance that one variable is extreme given that the other is, in either tail. */
export function tailDependence(correlation: number, df: number): number {
  const law = studentT.create({ location: 0, scale: 1, df: df + 1 });
  return 2 * Math.exp(law.logSurvival(Math.sqrt(((df + 1) * (1 - correlation)) / (1 + correlation))));
}
