import type { Compute } from '../compute';
import { pegWarnings } from '../rates/peg';
import { CHALLENGER, CHALLENGER_LABEL } from './evidence/track-record';
import { runMethod } from './methods/registry';
import { adoptedMethods, type StressOptions } from './options';
import { confidenceOf } from './rating-scale';
import type { Challenge, StressFactor } from './result';
import type { Subject } from './scope';
import { requestFor } from './method-runs';

/** A typical maturity of trade receivables, in months. */
const TYPICAL_HORIZON = 3;

type Challenger = Omit<Challenge, 'adoptedFactor'>;

/** The first floating currency's cell at a typical horizon: enough for the summary's sentence, and cheap. */
export async function runChallenger(
  subjects: readonly Subject[],
  options: StressOptions,
  compute: Compute,
): Promise<Challenger | null> {
  const subject = subjects.find(
    ({ series, unavailable }) =>
      !unavailable &&
      !adoptedMethods(options, series.currency).includes(CHALLENGER) &&
      pegWarnings(series).length === 0,
  );
  if (!subject) return null;
  const { series } = subject;
  const distance = (horizon: number): number => Math.abs(horizon - TYPICAL_HORIZON);
  const horizon = options.horizons.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const request = { ...requestFor(subject, options, [confidenceOf(options)]), horizons: [horizon] };
  const [{ factor }] = (await runMethod(CHALLENGER, request, compute)).estimates;
  return factor === null
    ? null
    : { currency: series.currency, horizon, challengerFactor: factor, label: CHALLENGER_LABEL };
}

export function challengeOf(
  challenger: Challenger | null,
  adopted: readonly StressFactor[],
): Challenge | null {
  const cell = adopted.find(
    ({ currency, horizon }) => currency === challenger?.currency && horizon === challenger.horizon,
  );
  return challenger && cell?.factor != null ? { ...challenger, adoptedFactor: cell.factor } : null;
}
