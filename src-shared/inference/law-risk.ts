import type { Distribution } from '../distributions/distribution';
import { mixtureLaw, type Component } from '../distributions/mixture';
import { integrate } from '../math/quadrature';
import type { Risk } from './risk-measures';

/** The quantile function is integrated down to e^-DEPTH of the tail's probability. */
const DEPTH = 40;

/**
 * The mean of the outcomes in the top `chance` of a law, less `base`. What lies deeper than the integral
 * goes is taken as a power tail, with the index found there: 1 or more means that there is no mean.
 */
function meanOfTop(law: Distribution, chance: number, base: number, precision = 1e-8): number {
  const excessAt = (depth: number): number => law.upperQuantile(chance * Math.exp(-depth)) - base;
  const deepest = excessAt(DEPTH);
  const index = law.support[1] < Infinity ? 0 : Math.log(excessAt(DEPTH + 1) / deepest);
  if (!(index < 1 - 1e-6)) return Infinity;
  // Far from zero, the excesses are rounded too coarsely for the wanted precision ever to be met.
  const tolerance = Math.max(precision, (10 * Number.EPSILON * Math.abs(base)) / excessAt(1) || 0);
  const body = integrate((depth) => excessAt(depth) * Math.exp(-depth), 0, DEPTH, tolerance);
  return body + (deepest * Math.exp(-DEPTH)) / (1 - index);
}

/** VaR and ES of a law of losses, where `chance` is the probability of exceeding the VaR. */
export function lawRisk(law: Distribution, chance: number, precision?: number): Risk {
  const valueAtRisk = law.upperQuantile(chance);
  return { var: valueAtRisk, es: valueAtRisk + meanOfTop(law, chance, valueAtRisk, precision) };
}

/** The mixture's own VaR and ES, which no weighted average of the components' figures gives. */
export function mixtureRisk(components: readonly Component[], chance: number): Risk {
  const valueAtRisk = mixtureLaw(components).upperQuantile(chance);
  const excess = components.reduce((sum, { weight, law }) => {
    const beyond = Math.exp(law.logSurvival(valueAtRisk));
    return beyond < 1e-200 ? sum : sum + weight * beyond * meanOfTop(law, beyond, valueAtRisk);
  }, 0);
  return { var: valueAtRisk, es: valueAtRisk + excess / chance };
}
