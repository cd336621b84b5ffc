import type { KeyFigures } from './result';
import { shapiroWilk } from '../inference/shapiro-wilk';

/** Variances divide by n - 1, so the semivariances add up to the variance. Skewness and kurtosis are moment ratios. */
export function keyFigures(sorted: Float64Array): KeyFigures {
  const n = sorted.length;
  const [minimum, maximum] = [sorted[0], sorted[n - 1]];
  const range = maximum - minimum;
  // Working from the middle keeps a constant sample exact, and a large offset harmless.
  const middle = sorted[n >> 1];
  const mean = middle + sorted.reduce((sum, value) => sum + (value - middle), 0) / n;
  let [below, above, third, fourth] = [0, 0, 0, 0];
  for (let at = 0; at < n; at++) {
    const gap = (sorted[at] - mean) / (range || 1);
    const square = gap * gap;
    if (gap < 0) below += square;
    else above += square;
    third += square * gap;
    fourth += square * square;
  }
  const second = (below + above) / n;
  const asVariance = (squares: number): number | null => (n > 1 ? (squares * range * range) / (n - 1) : null);
  const kurtosis = range > 0 ? fourth / n / second ** 2 : null;
  const normality = n >= 3 && range > 0 ? shapiroWilk(sorted) : null;
  return {
    n,
    minimum,
    maximum,
    range,
    mean,
    variance: asVariance(below + above),
    lowerSemivariance: asVariance(below),
    upperSemivariance: asVariance(above),
    skewness: range > 0 ? third / n / second ** 1.5 : null,
    kurtosis,
    excess: kurtosis === null ? null : kurtosis - 3,
    shapiroW: normality?.statistic ?? null,
    shapiroP: normality?.p ?? null,
  };
}
