import { varRank } from '../inference/risk-measures';

/** The quantiles at 1 - c and at c, each ranked as the value at risk on its side is. */
export function outerQuantiles(ascending: Float64Array, confidence: number): [number, number] {
  const rank = varRank(ascending.length, confidence);
  return [ascending[ascending.length - rank] + 0, ascending[rank - 1] + 0];
}
