import { digamma, logGamma } from '../math/special';
import type { GarchParams } from './model';

export interface Deviance {
  /** Minus the log-likelihood. */
  value: number;
  slopes: GarchParams;
}

/**
 * For returns scaled to a variance of 1, where the recursion starts. The derivatives of each day's
 * variance follow recursions of their own, so the gradient costs one pass.
 */
export function garchDeviance(returns: Float64Array, params: GarchParams, cap: number): Deviance {
  const { mean, omega, alpha, gamma, beta, df } = params;
  const slopes = { mean: 0, omega: 0, alpha: 0, gamma: 0, beta: 0, df: 0 };
  const capSquared = cap * cap;
  let variance = 1;
  let [byMean, byOmega, byAlpha, byGamma, byBeta] = [0, 0, 0, 0, 0];
  let [logVariances, logKernels, weights] = [0, 0, 0];

  for (let day = 0; day < returns.length; day++) {
    const error = returns[day] - mean;
    const square = (error * error) / variance;
    const weight = (df + 1) / (df - 2 + square);
    logVariances += Math.log(variance);
    logKernels += Math.log(1 + square / (df - 2));
    weights += weight * square;

    const byVariance = (1 - weight * square) / (2 * variance);
    slopes.mean += byVariance * byMean - (weight * error) / variance;
    slopes.omega += byVariance * byOmega;
    slopes.alpha += byVariance * byAlpha;
    slopes.gamma += byVariance * byGamma;
    slopes.beta += byVariance * byBeta;

    const response = error < 0 ? alpha + gamma : alpha;
    const capped = square > capSquared;
    const news = capped ? capSquared * variance : error * error;
    const carried = capped ? beta + response * capSquared : beta;
    byMean = carried * byMean - (capped ? 0 : 2 * response * error);
    byOmega = carried * byOmega + 1;
    byAlpha = carried * byAlpha + news;
    byGamma = carried * byGamma + (error < 0 ? news : 0);
    byBeta = carried * byBeta + variance;
    variance = omega + beta * variance + response * news;
  }

  const n = returns.length;
  const logPeak = logGamma((df + 1) / 2) - logGamma(df / 2) - Math.log(Math.PI * (df - 2)) / 2;
  const logPeakSlope = (digamma((df + 1) / 2) - digamma(df / 2) - 1 / (df - 2)) / 2;
  slopes.df = (logKernels - weights / (df - 2)) / 2 - n * logPeakSlope;
  return { value: (logVariances + (df + 1) * logKernels) / 2 - n * logPeak, slopes };
}
