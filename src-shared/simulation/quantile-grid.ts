/** Which quantiles of the sum of daily returns are wanted. Results are indexed by days, then by probability. */
export interface QuantileGrid {
  /** The number of daily draws in each horizon, in any order. */
  days: readonly number[];
  /** Probabilities of the lower tail: one minus each confidence. */
  probabilities: readonly number[];
}

export function checkGrid({ days, probabilities }: QuantileGrid): void {
  if (days.length === 0 || !days.every((count) => Number.isInteger(count) && count >= 1))
    throw new RangeError(`Horizons are whole numbers of days, not [${days.join(', ')}].`);
  if (probabilities.length === 0 || !probabilities.every((p) => p > 0 && p < 1))
    throw new RangeError(`Tail probabilities lie between 0 and 1, unlike [${probabilities.join(', ')}].`);
}
