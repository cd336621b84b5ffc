import type { ThresholdFit } from '../extremes/automatic-threshold';
import type { Interval } from '../extremes/return-level-intervals';
import { gpdRisk, sampleRisk, varRank, type Risk } from '../inference/risk-measures';
import { randomStream } from '../math/random';
import { binomialAtLeast, inverseIncompleteGamma, normalQuantile } from '../math/special';
import { sorted } from '../math/statistics';
import type { TailChoices } from './choices';
import type { ThresholdFits } from './recommended';
import type { RiskIntervals } from './result';

type Settings = Pick<TailChoices, 'confidence' | 'seed'>;
type Intervals = Record<keyof Risk, Interval>;

/** The chance beyond each end. */
const OUTSIDE = 0.025;
const DRAWS = 4000;
/** The theory of the errors holds for shapes above -0.5, and is poor close to it. */
const LEAST_REGULAR_SHAPE = -0.4;

function ends(figures: number[]): Interval {
  const ascending = sorted(figures);
  const outside = Math.floor(OUTSIDE * figures.length);
  const high = ascending[figures.length - 1 - outside];
  return [ascending[outside], high < Infinity ? high : null];
}

/**
 * Each draw takes one of the fits and moves it by its sampling error, so both that error and the choice of
 * threshold count. ln(1 + ξ), ln σ(1 + ξ) and the log of the tail's share are asymptotically independent and
 * normal, with variances 1, 1 + 2ξ and 1 - share, each over k.
 */
function fittedIntervals(
  fits: readonly ThresholdFit[],
  count: number,
  { confidence, seed }: Settings,
): Intervals {
  const random = randomStream(seed, 'recommended interval');
  const risks = Array.from({ length: DRAWS }, (_, draw) => {
    const { k, threshold, scale, shape } = fits[draw % fits.length];
    const error = (variance: number): number => Math.exp(random.normal() * Math.sqrt(variance / k));
    const stretch = error(1);
    const moved = {
      threshold,
      shape: (1 + shape) * stretch - 1,
      scale: (scale * error(1 + 2 * Math.max(shape, LEAST_REGULAR_SHAPE))) / stretch,
      share: Math.max(1 - confidence, (k / count) * error(1 - k / count)),
    };
    return gpdRisk(moved, confidence);
  });
  return { var: ends(risks.map((risk) => risk.var)), es: ends(risks.map((risk) => risk.es)) };
}

/** The least count at which a rising test holds, or `most + 1`. */
function firstHolding(most: number, holds: (count: number) => boolean): number {
  let [low, high] = [1, most + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * VaR lies between two order statistics, whatever the law. The excesses over it are a compound Poisson sum,
 * which a gamma law with the same two moments stands for; the upper end allows for one more as bad as the worst.
 */
export function empiricalIntervals(ascending: Float64Array, confidence: number): Intervals {
  const n = ascending.length;
  const atLeast = (count: number): number => binomialAtLeast(count, n, confidence);
  const low = ascending[firstHolding(n, (rank) => atLeast(rank) < 1 - OUTSIDE) - 2] ?? null;
  const high = ascending[firstHolding(n, (rank) => atLeast(rank) <= OUTSIDE) - 1] ?? null;

  const risk = sampleRisk(ascending, confidence);
  const worst = ascending[n - 1] - risk.var;
  if (high === null || worst === 0) return { var: [low, high], es: [low, high] };
  const excesses = ascending.subarray(varRank(n, confidence)).map((loss) => (loss - risk.var) / worst);
  const total = excesses.reduce((sum, excess) => sum + excess, 0);
  const squares = excesses.reduce((sum, excess) => sum + excess * excess, 0);
  const shortfall = (p: number, mean: number, variance: number): number =>
    risk.var +
    ((worst * variance) / mean) * (inverseIncompleteGamma(p, mean ** 2 / variance) / (n * (1 - confidence)));
  return {
    var: [low, high],
    es: [
      low === null ? null : Math.max(low, shortfall(OUTSIDE, total, squares)),
      Math.max(high, shortfall(1 - OUTSIDE, total + 1, squares + 1)),
    ],
  };
}

export function recommendedIntervals(
  ascending: Float64Array,
  { kept, best }: ThresholdFits,
  settings: Settings,
): RiskIntervals {
  const found =
    kept.length > 0
      ? fittedIntervals(kept, ascending.length, settings)
      : empiricalIntervals(ascending, settings.confidence);
  const mayLackMean = best !== undefined && best.shape >= 1;
  const [[varLow, varHigh], [esLow, esHigh]] = [found.var, found.es];
  return { varLow, varHigh, esLow, esHigh: mayLackMean ? null : esHigh };
}

/** The 95% interval of a GPD's shape, by the same theory. */
export function shapeInterval({ shape, k }: { shape: number; k: number }): [number, number] {
  const stretch = Math.exp(normalQuantile(1 - OUTSIDE) / Math.sqrt(k));
  return [(1 + shape) / stretch - 1, (1 + shape) * stretch - 1];
}
