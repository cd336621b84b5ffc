import { minimiseScalar, minimiseSmooth } from '../math/optimise';
import { digamma, incompleteBeta, inverseIncompleteBeta, logBeta } from '../math/special';
import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitBothEnds } from './end-points';
import { checkThreePoint, threePointOf, type ThreePoint } from './three-point';
import { weightedSum, type Weighted } from './weighted';

export type ModifiedPertParams = ThreePoint & { weight: number };

const PERT_WEIGHT = 4;
/** The logs of the limits of a fitted exponent, a - 1 or b - 1. */
const [LEAST_LOG, MOST_LOG] = [-10, 9];

function pertLaw({ minimum, mode, maximum, weight }: ModifiedPertParams): Distribution {
  const range = maximum - minimum;
  const [a, b] = [1 + (weight * (mode - minimum)) / range, 1 + (weight * (maximum - mode)) / range];
  const logNorm = logBeta(a, b) + Math.log(range);
  const logWithin = (distance: number, rest: number, near: number, far: number): number => {
    if (distance <= 0) return -Infinity;
    if (rest <= 0) return 0;
    if (distance > near / (near + far)) return Math.log1p(-incompleteBeta(Math.min(1, rest), far, near));
    const mass = incompleteBeta(distance, near, far);
    // Where the mass underflows, the first term of its series is close enough.
    return mass > 1e-290
      ? Math.log(mass)
      : near * Math.log(distance) + far * Math.log(rest) - Math.log(near) - logBeta(a, b);
  };
  return {
    support: [minimum, maximum],
    logPdf: (x) =>
      x > minimum && x < maximum
        ? (a - 1) * Math.log((x - minimum) / range) + (b - 1) * Math.log((maximum - x) / range) - logNorm
        : -Infinity,
    logCdf: (x) => logWithin((x - minimum) / range, (maximum - x) / range, a, b),
    logSurvival: (x) => logWithin((maximum - x) / range, (x - minimum) / range, b, a),
    quantile: (p) => (p === 1 ? maximum : minimum + range * inverseIncompleteBeta(p, a, b)),
    upperQuantile: (p) => (p === 1 ? minimum : maximum - range * inverseIncompleteBeta(p, b, a)),
  };
}

/** The mean logs of the shares and of their complements: all that a beta likelihood reads. */
function meanLogs(shares: Weighted): [number, number] {
  return [
    weightedSum(shares, Math.log) / shares.count,
    weightedSum(shares, (share) => Math.log(1 - share)) / shares.count,
  ];
}

function costOf([rising, falling]: [number, number], left: number, right: number): number {
  return logBeta(1 + left, 1 + right) - left * rising - right * falling;
}

function fitPeak(shares: Weighted): { peak: number; logLik: number } {
  const logs = meanLogs(shares);
  const { x, value } = minimiseScalar(
    (peak) => costOf(logs, PERT_WEIGHT * peak, PERT_WEIGHT * (1 - peak)),
    0,
    1,
  );
  return { peak: x, logLik: -shares.count * value };
}

function fitPeakAndWeight(shares: Weighted): { peak: number; weight: number; logLik: number } {
  const logs = meanLogs(shares);
  // From the approximation ψ(x) ≈ ln(x - 1/2), which is close for all but the flattest laws.
  const means = logs.map(Math.exp);
  const start = means.map((mean) => Math.log(Math.max(0.01, mean / (2 * (1 - means[0] - means[1])) - 0.5)));
  const { point, value } = minimiseSmooth(
    (at, gradient) => {
      const exponents = at.map(Math.exp);
      const both = digamma(2 + exponents[0] + exponents[1]);
      exponents.forEach(
        (exponent, end) => (gradient[end] = exponent * (digamma(1 + exponent) - both - logs[end])),
      );
      return costOf(logs, exponents[0], exponents[1]);
    },
    start,
    { lower: [LEAST_LOG, LEAST_LOG], upper: [MOST_LOG, MOST_LOG], maxIterations: 30 },
  );
  const [left, right] = point.map(Math.exp);
  return { peak: left / (left + right), weight: left + right, logLik: -shares.count * value };
}

/** A beta law between the end points, with the mean (minimum + 4 mode + maximum) / 6. */
export const pert: Family<ThreePoint> = {
  id: 'pert',
  label: 'PERT',
  parameters: ['minimum', 'mode', 'maximum'],
  examples: [2, 1, 5].map((mode) => ({ minimum: 1, mode, maximum: 5 })),
  create(params: ThreePoint): Distribution {
    checkThreePoint(pert.label, params);
    return pertLaw({ ...params, weight: PERT_WEIGHT });
  },
  fit: (sample) => threePointOf(fitBothEnds(sample, fitPeak)),
};

/** PERT with a free `weight` on the mode in place of 4. */
export const modifiedPert: Family<ModifiedPertParams> = {
  id: 'modified-pert',
  label: 'Modified PERT',
  parameters: ['minimum', 'mode', 'maximum', 'weight'],
  examples: [7, 0.1, 2000].map((weight) => ({ minimum: -1, mode: 2, maximum: 3, weight })),
  create(params: ModifiedPertParams): Distribution {
    checkThreePoint(modifiedPert.label, params);
    checkParams(modifiedPert.label, params, { positive: ['weight'] });
    return pertLaw(params);
  },
  fit(sample: Float64Array): ModifiedPertParams {
    const found = fitBothEnds(sample, fitPeakAndWeight);
    return { ...threePointOf(found), weight: found.fit.weight };
  },
};
