import { InputError, Unavailable } from '../errors';

/** Value at risk and expected shortfall of losses: high values are bad. */
export interface Risk {
  var: number;
  /** Infinite where the tail has no mean. */
  es: number;
}

/** A generalised Pareto tail above `threshold`, which holds `share` of all the probability. */
export interface ParetoTail {
  threshold: number;
  scale: number;
  shape: number;
  share: number;
}

/** n × c, snapped to a whole number when only rounding parts it from one: 100 × 0.55 is 55.00000000000001. */
function position(count: number, confidence: number): number {
  const product = count * confidence;
  const nearest = Math.round(product);
  return Math.abs(product - nearest) <= 4 * Number.EPSILON * count ? nearest : product;
}

/** ⌈nc⌉: the rank, from 1, of the value at risk among ascending losses. */
export function varRank(count: number, confidence: number): number {
  return Math.max(1, Math.ceil(position(count, confidence)));
}

/**
 * Expected shortfall as a weighted sum of ascending losses: the loss of rank `rank` has the weight
 * `boundary`, and each larger one the weight `beyond`. The weights add up to 1.
 */
export function shortfallWeights(
  count: number,
  confidence: number,
): { rank: number; boundary: number; beyond: number } {
  const rank = varRank(count, confidence);
  if (rank === count) return { rank, boundary: 1, beyond: 0 };
  const below = position(count, confidence);
  return { rank, boundary: (rank - below) / (count - below), beyond: 1 / (count - below) };
}

/** VaR and ES of losses that are sorted in ascending order. */
export function sampleRisk(ascending: ArrayLike<number>, confidence: number): Risk {
  if (ascending.length === 0) throw new Unavailable('There are no observations.');
  const { rank, beyond } = shortfallWeights(ascending.length, confidence);
  const valueAtRisk = ascending[rank - 1];
  // Summing excesses keeps ES ≥ VaR under rounding.
  let excess = 0;
  for (let index = rank; index < ascending.length; index++) excess += ascending[index] - valueAtRisk;
  return { var: valueAtRisk, es: valueAtRisk + excess * beyond };
}

/** VaR and ES from a Pareto tail, which says nothing of levels below its threshold. */
export function gpdRisk({ threshold, scale, shape, share }: ParetoTail, confidence: number): Risk {
  const logRarity = Math.log(share / (1 - confidence));
  if (logRarity < -1e-9) {
    throw new Unavailable(
      'At this confidence the value at risk lies below the threshold, where the tail model does not apply. ' +
        'Raise the confidence or lower the threshold.',
    );
  }
  const excess = scale * (shape === 0 ? logRarity : Math.expm1(shape * logRarity) / shape);
  const valueAtRisk = threshold + excess;
  return {
    var: valueAtRisk,
    es: shape < 1 ? valueAtRisk + (scale + shape * excess) / (1 - shape) : Infinity,
  };
}

/** Entropic VaR of a normal law. */
export function normalEntropicVar(mean: number, sd: number, confidence: number): number {
  return mean + sd * Math.sqrt(-2 * Math.log1p(-confidence));
}

/**
 * Entropic VaR of a sample in any order: the infimum over t > 0 of (ln E e^{tL} - ln(1 - c)) / t.
 * At the infimum the sample tilted by e^{tL} has relative entropy -ln(1 - c). That entropy rises
 * with t, so bisection finds it.
 */
export function entropicVar(losses: ArrayLike<number>, confidence: number): number {
  if (losses.length === 0) throw new Unavailable('There are no observations.');
  const values = Float64Array.from(losses);
  const worst = values.reduce((most, loss) => Math.max(most, loss));
  const ties = values.reduce((count, loss) => count + Number(loss === worst), 0);
  // The worst value alone fills the tail, so the infimum is approached as t grows without end.
  if (varRank(values.length, confidence) > values.length - ties) return worst;

  const range = worst - values.reduce((least, loss) => Math.min(least, loss));
  const gaps = values.map((loss) => (loss - worst) / range);
  const budget = -Math.log1p(-confidence);
  let [low, high, best] = [-20, 44, 0];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    const { logMean, entropy } = tilt(gaps, Math.exp(middle));
    best = Math.min(best, (logMean + budget) / Math.exp(middle));
    if (entropy < budget) low = middle;
    else high = middle;
  }
  return worst + range * best;
}

function tilt(gaps: Float64Array, t: number): { logMean: number; entropy: number } {
  let [total, moment] = [0, 0];
  for (const gap of gaps) {
    const weight = Math.exp(t * gap);
    total += weight;
    moment += weight * gap;
  }
  const logMean = Math.log(total / gaps.length);
  return { logMean, entropy: (t * moment) / total - logMean };
}

/** A convex combination of expected shortfalls: a coherent measure that looks at several levels. */
export function combinedShortfall(
  levels: readonly { confidence: number; weight: number }[],
  shortfallAt: (confidence: number) => number,
): number {
  const total = levels.reduce((sum, { weight }) => sum + weight, 0);
  if (levels.some(({ weight }) => !(weight >= 0)) || Math.abs(total - 1) > 1e-9) {
    throw new InputError(
      'The weights of the shortfall levels must not be negative, and must add up to 100%.',
    );
  }
  return levels
    .filter(({ weight }) => weight > 0)
    .reduce((sum, { confidence, weight }) => sum + weight * shortfallAt(confidence), 0);
}

/** Half the width of the Dvoretzky-Kiefer-Wolfowitz band that holds the whole CDF with probability `level`. */
export function dkwHalfWidth(count: number, level = 0.95): number {
  return Math.sqrt(Math.log(2 / (1 - level)) / (2 * count));
}

/** The least sample size whose empirical CDF is within `error` of the true one with probability `level`. */
export function dkwSampleSize(error: number, level = 0.95): number {
  return Math.ceil(Math.log(2 / (1 - level)) / (2 * error ** 2));
}
