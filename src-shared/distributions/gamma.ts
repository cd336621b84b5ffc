import { solveIncreasing } from '../math/roots';
import { digamma, incompleteGamma, inverseIncompleteGamma, logGamma, type Tail } from '../math/special';
import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitLowerEnd } from './end-points';
import { weightedSum, type Weighted } from './weighted';

export type GammaParams = { location: number; scale: number; shape: number };

function fitAboveZero(points: Weighted): { scale: number; shape: number; logLik: number } {
  const mean = weightedSum(points, (value) => value) / points.count;
  const meanLog = weightedSum(points, Math.log) / points.count;
  const spread = Math.log(mean) - meanLog;
  const score = (logShape: number): number => digamma(Math.exp(logShape)) - logShape + spread;
  const shape = Math.exp(solveIncreasing(score, -Math.log(2 * spread), 0.5, 1e-10));
  const scale = mean / shape;
  const logLik = points.count * ((shape - 1) * meanLog - shape * (1 + Math.log(scale)) - logGamma(shape));
  return { scale, shape, logLik };
}

/** Density z^(shape - 1) exp(-z) / (scale Γ(shape)), z = (x - location) / scale > 0. */
export const gamma: Family<GammaParams> = {
  id: 'gamma',
  label: 'Gamma',
  parameters: ['location', 'scale', 'shape'],
  examples: [4, 0.6, 1, 900].map((shape) => ({ location: 0, scale: 2, shape })),
  create(params: GammaParams): Distribution {
    checkParams(gamma.label, params, { real: ['location'], positive: ['scale', 'shape'] });
    const { location, scale, shape } = params;
    const logNorm = logGamma(shape);
    const logStandard = (z: number): number => (shape - 1) * Math.log(z) - z - logNorm;
    const logTail = (x: number, tail: Tail): number => {
      const z = Math.max(0, (x - location) / scale);
      const mass = incompleteGamma(z, shape, tail);
      if (mass > 0.9) return Math.log1p(-incompleteGamma(z, shape, tail === 'lower' ? 'upper' : 'lower'));
      if (mass > 1e-290 || z === 0 || z === Infinity) return Math.log(mass);
      // The mass underflows here, and the density over its log-slope is close enough.
      return logStandard(z) + Math.log(z / (tail === 'lower' ? shape - z : z - shape + 1));
    };
    return {
      support: [location, Infinity],
      logPdf: (x) =>
        x > location && x < Infinity ? logStandard((x - location) / scale) - Math.log(scale) : -Infinity,
      logCdf: (x) => logTail(x, 'lower'),
      logSurvival: (x) => logTail(x, 'upper'),
      quantile: (p) => location + scale * inverseIncompleteGamma(p, shape),
      upperQuantile: (p) => location + scale * inverseIncompleteGamma(p, shape, 'upper'),
    };
  },
  fit(sample: Float64Array): GammaParams {
    const { fit, location, unit } = fitLowerEnd(sample, fitAboveZero);
    return { location, scale: unit * fit.scale, shape: fit.shape };
  },
};
