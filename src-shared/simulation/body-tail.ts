import type { Distribution, DistributionSpec } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import { gpd } from '../distributions/gpd';
import { Unavailable } from '../errors';
import { fitPeaks } from '../extremes/peaks-over-threshold';
import { log1mExp } from '../math/special';
import { quantileOfSorted, sorted } from '../math/statistics';
import type { BodyTailLaw, OuterLaw } from './law';

/** The mass of each tail. */
const TAIL_MASS = 0.15;
const BODY_MASS = 1 - 2 * TAIL_MASS;

/** Fits a GPD beyond each of the 15% and 85% sample quantiles. `body` is the best fit to all the returns. */
export function fitBodyTail(returns: Float64Array, { family, params }: DistributionSpec): BodyTailLaw {
  const ascending = sorted(returns);
  const tail = (threshold: number, sign: number): OuterLaw => {
    const outwards = ascending.map((value) => sign * value);
    return { threshold, ...fitPeaks(outwards, sign * threshold).params };
  };
  const law: BodyTailLaw = {
    kind: 'body-tail',
    body: { family, params },
    lower: tail(quantileOfSorted(ascending, TAIL_MASS), -1),
    upper: tail(quantileOfSorted(ascending, 1 - TAIL_MASS), 1),
  };
  // Refuses a law without a body here, not later in a worker.
  bodyTailDistribution(law);
  return law;
}

export function bodyTailDistribution({ body: spec, lower, upper }: BodyTailLaw): Distribution {
  const body = distributionOf(spec);
  const [left, right] = [lower, upper].map(({ scale, shape }) => gpd.create({ scale, shape }));
  const bodyCdf = (x: number): number => Math.exp(body.logCdf(x));
  const massBefore = bodyCdf(lower.threshold);
  const stretch = BODY_MASS / (bodyCdf(upper.threshold) - massBefore);
  if (!(stretch > 0 && stretch < 1e6)) {
    throw new Unavailable(
      'The best fit has no mass between the 15% and 85% quantiles: most returns are equal, as for a pegged rate.',
    );
  }
  const logTailMass = Math.log(TAIL_MASS);
  const logBelow = (x: number): number => logTailMass + left.logSurvival(lower.threshold - x);
  const logAbove = (x: number): number => logTailMass + right.logSurvival(x - upper.threshold);

  const logCdf = (x: number): number => {
    if (x <= lower.threshold) return logBelow(x);
    if (x >= upper.threshold) return log1mExp(logAbove(x));
    return Math.log(TAIL_MASS + stretch * (bodyCdf(x) - massBefore));
  };
  /** Takes both tail probabilities, since only the smaller is known precisely. */
  const quantile = (below: number, above: number): number => {
    if (below <= TAIL_MASS) return lower.threshold - left.upperQuantile(below / TAIL_MASS);
    if (above <= TAIL_MASS) return upper.threshold + right.upperQuantile(above / TAIL_MASS);
    return body.quantile(massBefore + (below - TAIL_MASS) / stretch);
  };
  return {
    support: [lower.threshold - left.support[1], upper.threshold + right.support[1]],
    logPdf(x: number): number {
      if (x < lower.threshold) return logTailMass + left.logPdf(lower.threshold - x);
      if (x > upper.threshold) return logTailMass + right.logPdf(x - upper.threshold);
      return Math.log(stretch) + body.logPdf(x);
    },
    logCdf,
    logSurvival: (x) => (x >= upper.threshold ? logAbove(x) : log1mExp(logCdf(x))),
    quantile: (p) => quantile(p, 1 - p),
    upperQuantile: (p) => quantile(1 - p, p),
  };
}
