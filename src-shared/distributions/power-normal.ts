import { nelderMead } from '../math/optimise';
import { solveIncreasing } from '../math/roots';
import { log1mExp, LOG_SQRT_2PI, normalLogCdf, normalQuantile } from '../math/special';
import { checkParams, standardise } from './checks';
import type { Distribution, Family } from './distribution';
import { condense, weightedSum } from './weighted';

export type PowerNormalParams = { location: number; scale: number; power: number };

/** Beyond these the law hardly changes, while the location runs off along a ridge. */
const [LEAST_POWER, MOST_POWER] = [1e-3, 1e3];

/** The z at which a standard normal law has this log-survival. */
function normalPoint(logSurvival: number): number {
  if (logSurvival > -Math.LN2) return normalQuantile(Math.abs(Math.expm1(logSurvival)));
  if (logSurvival > -600 || logSurvival === -Infinity) return -normalQuantile(Math.exp(logSurvival));
  return solveIncreasing((z) => logSurvival - normalLogCdf(-z), Math.sqrt(-2 * logSurvival), 0.5);
}

function fit(sample: Float64Array): PowerNormalParams {
  const { values, centre, spread } = standardise(sample, 5);
  const points = condense(values);
  const profile = ([location, logScale]: readonly number[]): { power: number; logLik: number } => {
    const scale = Math.exp(logScale);
    const logs = weightedSum(points, (value) => normalLogCdf((location - value) / scale));
    const squares = weightedSum(points, (value) => ((value - location) / scale) ** 2);
    const power = Math.min(MOST_POWER, Math.max(LEAST_POWER, points.count / Math.abs(logs)));
    return { power, logLik: points.count * (Math.log(power) - logScale) + (power - 1) * logs - squares / 2 };
  };
  const { point } = nelderMead((at) => -profile(at).logLik, [0, 0], { tolerance: 1e-5, maxEvaluations: 400 });
  return {
    location: centre + spread * point[0],
    scale: spread * Math.exp(point[1]),
    power: profile(point).power,
  };
}

/** Survival Φ(-z)^power, z = (x - location) / scale: the least of `power` normal variables. */
export const powerNormal: Family<PowerNormalParams> = {
  id: 'power-normal',
  label: 'Power-normal',
  parameters: ['location', 'scale', 'power'],
  examples: [3, 1, 0.01, 500].map((power) => ({ location: 1, scale: 2, power })),
  create(params: PowerNormalParams): Distribution {
    checkParams(powerNormal.label, params, { real: ['location'], positive: ['scale', 'power'] });
    const { location, scale, power } = params;
    const logNorm = Math.log(power / scale) - LOG_SQRT_2PI;
    const logSurvival = (x: number): number => power * normalLogCdf((location - x) / scale);
    return {
      support: [-Infinity, Infinity],
      logPdf(x: number): number {
        const z = (x - location) / scale;
        return z * z === Infinity ? -Infinity : logNorm - (z * z) / 2 + (power - 1) * normalLogCdf(-z);
      },
      logCdf(x: number): number {
        const z = (x - location) / scale;
        return z < -30 ? Math.log(power) + normalLogCdf(z) : log1mExp(logSurvival(x));
      },
      logSurvival,
      quantile: (p) => location + scale * normalPoint(Math.log1p(-p) / power),
      upperQuantile: (p) => location + scale * normalPoint(Math.log(p) / power),
    };
  },
  fit,
};
