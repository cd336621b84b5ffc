import type { RandomStream } from '../math/random';
import { normalCdf } from '../math/special';
import { sorted, standardDeviation } from '../math/statistics';
import type { TestResult } from './fit-result';
import { kolmogorovSmirnovP, simulatedP } from './p-values';

const SHUFFLES = 199;

/** How much the volatilities of consecutive windows differ. */
function unevenness(values: Float64Array, window: number): number {
  return standardDeviation(
    Array.from({ length: Math.floor(values.length / window) }, (_, at) =>
      standardDeviation(values.subarray(at * window, (at + 1) * window)),
    ),
  );
}

/**
 * Heavy tails alone make a rolling volatility swing, so its range proves nothing. Shuffling keeps the
 * tails and removes the order, which makes this an exact test of independent draws from one law.
 */
export function constantSpreadTest(values: Float64Array, window: number, random: RandomStream): TestResult {
  const observed = unevenness(values, window);
  const shuffled = Array.from({ length: SHUFFLES }, () => unevenness(random.shuffle(values.slice()), window));
  return { statistic: observed, p: simulatedP(observed, shuffled) };
}

/** Spearman's correlation of the values with their order, with its large-sample p-value. */
export function rankTrendTest(values: Float64Array): TestResult {
  const n = values.length;
  const centred = new Map<number, number>();
  const ascending = sorted(values);
  for (let from = 0, to = 1; from < n; from = to++) {
    while (ascending[to] === ascending[from]) to++;
    centred.set(ascending[from], (from + to - n) / 2);
  }
  let [products, squares] = [0, 0];
  values.forEach((value, at) => {
    const rank = Number(centred.get(value));
    products += rank * (at - (n - 1) / 2);
    squares += rank * rank;
  });
  const statistic = products / Math.sqrt((squares * n * (n * n - 1)) / 12);
  return { statistic, p: 2 * normalCdf(-Math.abs(statistic) * Math.sqrt(n - 1)) };
}

/** Kolmogorov and Smirnov's test that two samples share a law, as R's `ks.test(x, y, exact = FALSE)`. */
export function sameLawTest(first: Float64Array, second: Float64Array): TestResult {
  const [a, b] = [sorted(first), sorted(second)];
  let statistic = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const next = Math.min(a[i], b[j]);
    while (a[i] === next) i++;
    while (b[j] === next) j++;
    statistic = Math.max(statistic, Math.abs(i / a.length - j / b.length));
  }
  return { statistic, p: kolmogorovSmirnovP(statistic, (a.length * b.length) / (a.length + b.length)) };
}
