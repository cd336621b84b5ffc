import type { Distribution } from '../distributions/distribution';
import { fitGpd } from '../distributions/gpd';
import { attempt } from '../errors';
import { lawRisk } from '../inference/law-risk';
import { mean } from '../math/statistics';
import { empiricalIntervals } from './recommended-interval';
import type { FarEnd, FarEndVerdict } from './result';
import { riskFigures } from './risk-figures';

/** The fewest values whose mean has a useful interval. */
const DEPTH = 10;
/** Enough for a comparison with a wide interval. */
const PRECISION = 1e-4;

/** Of the losses beyond `cut`. Where they may have no mean, the worst seen set it no upper limit. */
export function farEndOf(tail: Float64Array, cut: number): FarEnd {
  const count = Math.min(DEPTH, tail.length >> 1);
  const [low, high] = empiricalIntervals(tail, 1 - count / tail.length).es;
  const pareto = attempt(() => fitGpd(tail.map((loss) => loss - cut)));
  const hasNoMean = pareto.ok && pareto.value.shape >= 1;
  return { count, mean: mean(tail.subarray(-count)), low, high: hasNoMean ? null : high };
}

/** The usual tests weigh the many values near the cut, and pass laws that are far out where ES is read. */
export function judgeFarEnd(
  law: Distribution,
  { count, low, high }: FarEnd,
  tailCount: number,
): FarEndVerdict {
  const farMean = riskFigures(() => lawRisk(law, count / tailCount, PRECISION)).es;
  const expected = farMean ?? Infinity;
  const contradicted = expected > (high ?? Infinity) ? 'high' : expected < (low ?? -Infinity) ? 'low' : null;
  return { farMean, contradicted };
}
