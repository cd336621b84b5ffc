import { factorText } from '../document/format';
import { attempt, attemptAsync, valueOf } from '../errors';
import { worstLosses } from './methods/historical.method';
import type { MethodRequest } from './methods/method';
import { peersFor } from './methods/peer-model';
import type { Estimate } from './result';

const LEAST_PLAUSIBLE = 0.01;
/** In log losses. */
const TIMES_WORSE = 3;

/** Why a factor is implausible, if it is. With no worst loss the peers decide alone; with no peers only its size does. */
export function whyImplausible(
  factor: number,
  historical: number | null,
  peers: number | null,
): string | undefined {
  if (peers === null || factor >= Math.min(peers, historical ?? 1) ** TIMES_WORSE) {
    return factor < LEAST_PLAUSIBLE
      ? 'It leaves under 1% of the value, which means no credit at this rating.'
      : undefined;
  }
  const theirs = `that of its peers (${factorText(peers)})`;
  return historical === null
    ? `Its log loss is over three times ${theirs}.`
    : `Its log loss is over three times both the worst that happened (${factorText(historical)}) and ${theirs}.`;
}

/** Gives each implausible estimate its reason. The figure stays, to be shown struck out. */
export async function markImplausible(estimates: Estimate[], request: MethodRequest): Promise<Estimate[]> {
  const peers = await attemptAsync(() => peersFor(request));
  const worst = worstLosses(request.series, request.side, request.horizons);
  return estimates.map((estimate) => {
    const { factor, horizon, confidence } = estimate;
    if (factor === null) return estimate;
    const pooled = attempt(() => valueOf(peers).pool.factor(horizon, confidence));
    const historical = worst.find((each) => each.horizon === horizon)?.factor ?? null;
    const implausible = whyImplausible(factor, historical, pooled.ok ? pooled.value : null);
    return implausible ? { ...estimate, implausible } : estimate;
  });
}
