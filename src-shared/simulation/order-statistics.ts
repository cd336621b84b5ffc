/** Ranks count from 1 at the smallest. An end of the interval is 0 or count + 1 where there are too few values. */
export interface QuantileRanks {
  rank: number;
  low: number;
  high: number;
}

/** ⌈count × probability⌉, allowing for the rounding in 1 - 0.99985, which would make the 150th the 151st. */
function quantileRank(count: number, probability: number): number {
  return Math.max(1, Math.ceil(count * (probability - 1e-15)));
}

/** The least k with P(X ≤ k) ≥ level, for binomial X. Terms further out than those summed are below 10⁻¹⁸. */
function binomialQuantile(level: number, trials: number, probability: number): number {
  const mean = trials * probability;
  const reach = 10 * Math.sqrt(mean * (1 - probability)) + 30;
  const first = Math.max(0, Math.floor(mean - reach));
  const last = Math.min(trials, Math.ceil(mean + reach));
  const odds = probability / (1 - probability);
  const cumulative = [1];
  for (let k = first, term = 1; k < last; k++) {
    term *= (odds * (trials - k)) / (k + 1);
    cumulative.push(cumulative[k - first] + term);
  }
  const target = level * cumulative[last - first];
  return first + cumulative.findIndex((sum) => sum >= target);
}

/** The sample quantile's rank, and the ranks that enclose the true quantile with probability 95% or more. */
export function quantileRanks(count: number, probability: number): QuantileRanks {
  return {
    rank: quantileRank(count, probability),
    low: binomialQuantile(0.025, count, probability),
    high: binomialQuantile(0.975, count, probability) + 1,
  };
}
