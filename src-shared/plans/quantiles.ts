import { varRank } from '../inference/risk-measures';
import { selectInPlace } from '../math/select';

/** The quantiles at 1 - c and at c, each ranked as the value at risk on its side is. */
export function outerQuantiles(values: Float64Array, confidence: number): [number, number] {
  const rank = varRank(values.length, confidence);
  const scratch = values.slice();
  return [selectInPlace(scratch, values.length - rank) + 0, selectInPlace(scratch, rank - 1) + 0];
}
