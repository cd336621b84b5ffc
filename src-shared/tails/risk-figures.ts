import type { Distribution } from '../distributions/distribution';
import { formatValue } from '../document/format';
import { attempt, Unavailable } from '../errors';
import { lawRisk } from '../inference/law-risk';
import { gpdRisk, sampleRisk, varRank, type Risk } from '../inference/risk-measures';
import type { ParetoFit, RiskFigures } from './result';
import { LEAST_VALUES, requireSpread } from './usable';

export const NO_MEAN = 'The fitted tail is so heavy that it has no mean: its expected shortfall is infinite.';

/** VaR and ES as a result holds them: a reason takes the place of whatever is not a finite number. */
export function riskFigures(work: () => Risk): RiskFigures {
  const outcome = attempt(work);
  if (!outcome.ok) return { var: null, es: null, reason: outcome.reason };
  const risk = outcome.value;
  if (!Number.isFinite(risk.var))
    return { var: null, es: null, reason: 'The fitted law has no finite quantile here.' };
  return Number.isFinite(risk.es) ? { ...risk, reason: null } : { var: risk.var, es: null, reason: NO_MEAN };
}

/** Whether the value at risk of this many observations is simply the worst of them. */
export function isBeyondSample(count: number, confidence: number): boolean {
  return varRank(count, confidence) === count;
}

export function empiricalRisk(ascending: Float64Array, confidence: number): Risk {
  requireSpread(ascending);
  if (ascending.length < LEAST_VALUES && isBeyondSample(ascending.length, confidence)) {
    throw new Unavailable(
      `Too few values: ${ascending.length} say nothing of the ${formatValue(confidence, 'confidence')} level.`,
    );
  }
  return sampleRisk(ascending, confidence);
}

/** Whether a tail with this share of the values reaches the VaR. */
export function isWithin(share: number, confidence: number): boolean {
  return 1 - confidence <= share * (1 + 1e-9);
}

function requireWithin(share: number, confidence: number, edge: 'cut' | 'threshold'): void {
  if (isWithin(share, confidence)) return;
  throw new Unavailable(
    `The ${formatValue(confidence, 'confidence')} level lies outside the fitted tail, which holds only the worst ` +
      `${formatValue(share, 'percent')} of the values. Raise the confidence, or move the ${edge} towards the body.`,
  );
}

/** Of a law that was fitted to the `share` of all losses that lie beyond the cut. */
export function tailFitRisk(law: Distribution, share: number, confidence: number): Risk {
  requireWithin(share, confidence, 'cut');
  return lawRisk(law, Math.min(1, (1 - confidence) / share));
}

export function paretoRisk(fit: ParetoFit, count: number, confidence: number): Risk {
  const share = fit.k / count;
  requireWithin(share, confidence, 'threshold');
  return gpdRisk({ ...fit, share }, confidence);
}
