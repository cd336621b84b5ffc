import { normalCdf, normalQuantile } from '../math/special';
import { mean } from '../math/statistics';
import { polynomial } from './p-values';

/** Royston's (1995) approximation of the p-value is not known to hold beyond this. */
export const MOST_FOR_SHAPIRO_P = 5000;

/** What the outermost two weights gain on their normal scores, as polynomials in 1/√n. */
const OUTER_CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

function sumOfSquares(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

/** Of the upper half, outermost first. With their mirror images, their squares add up to 1. */
function weightsFor(n: number): Float64Array {
  if (n === 3) return Float64Array.of(Math.SQRT1_2);
  const scores = new Float64Array(n >> 1).map((_, at) => -normalQuantile((at + 0.625) / (n + 0.25)));
  const norm = Math.sqrt(2 * sumOfSquares(scores));
  const outer = scores
    .slice(0, n > 5 ? 2 : 1)
    .map((score, at) => score / norm + polynomial(1 / Math.sqrt(n), OUTER_CORRECTIONS[at]));
  const share = Math.sqrt((0.5 - sumOfSquares(outer)) / sumOfSquares(scores.subarray(outer.length)));
  return scores.map((score, at) => (at < outer.length ? outer[at] : score * share));
}

function pValue(w: number, n: number): number {
  if (n === 3) return Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
  const lack = Math.log1p(-w);
  if (n >= 12) {
    const centre = polynomial(Math.log(n), [-1.5861, -0.31082, -0.083751, 0.0038915]);
    return normalCdf((centre - lack) / Math.exp(polynomial(Math.log(n), [-0.4803, -0.082676, 0.0030302])));
  }
  const room = polynomial(n, [-2.273, 0.459]) - lack;
  if (room <= 0) return 0;
  const centre = polynomial(n, [0.544, -0.39978, 0.025054, -0.0006714]);
  return normalCdf(
    (centre + Math.log(room)) / Math.exp(polynomial(n, [1.3822, -0.77857, 0.062767, -0.0020322])),
  );
}

/** The test of normality, as R's `shapiro.test`, for three or more values that are not all equal. */
export function shapiroWilk(ascending: Float64Array): { statistic: number; p: number | null } {
  const n = ascending.length;
  const [middle, range] = [ascending[n >> 1], ascending[n - 1] - ascending[0]];
  const values = ascending.map((value) => (value - middle) / range);
  const centre = mean(values);
  const slope = weightsFor(n).reduce(
    (sum, weight, at) => sum + weight * (values[n - 1 - at] - values[at]),
    0,
  );
  const statistic = Math.min(1, slope ** 2 / sumOfSquares(values.map((value) => value - centre)));
  return { statistic, p: n <= MOST_FOR_SHAPIRO_P ? pValue(statistic, n) : null };
}
