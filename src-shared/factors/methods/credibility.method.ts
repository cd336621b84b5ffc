import type { Compute } from '../../compute';
import { warning, type Warning } from '../../document/warnings/warning';
import { attempt, attemptAsync, Unavailable, valueOf } from '../../errors';
import { TRADING_DAYS } from '../../garch/model';
import { NOISE_FREE_MARGIN, type NoiseFreeFactor } from '../../garch/noise-free';
import { robustFactorsTask } from '../../garch/noise-free.task';
import type { PoolSummary } from '../../peers/summary';
import { requireDaily } from '../../rates/returns';
import { pairName } from '../../rates/series';
import { CHALLENGER, CHALLENGER_LABEL } from '../evidence/track-record';
import type { Blend } from '../result';
import { monthsText } from '../wording';
import { returnsOf } from './daily-law';
import { estimatesOf } from './estimates';
import type { MethodRequest, StressMethod } from './method';
import { peersFor, summaryOf } from './peer-model';
import { quantileGrid } from './simulated';

/** The peers count for as much as this many years of a currency's own quotes. */
const PEER_YEARS = 3;
const UNSETTLED = `The currency’s own factor could not be evaluated to within ${NOISE_FREE_MARGIN}.`;

export interface CredibilityModel {
  pool: PoolSummary | null;
}

async function ownFactors(request: MethodRequest, compute: Compute): Promise<NoiseFreeFactor[][]> {
  const { series, settings } = request;
  if (series.days.length === 0) throw new Unavailable(`${pairName(series)} has no quotes in the window.`);
  requireDaily(series);
  return compute(robustFactorsTask, {
    returns: returnsOf(request),
    start: settings.garchStart,
    ...quantileGrid(request),
  });
}

function blendOf(own: number | null, peers: number | null, quotes: number): Blend {
  if (own === null || peers === null) return { own, peers, weight: own === null ? 1 : 0 };
  return { own, peers, weight: PEER_YEARS / (PEER_YEARS + quotes / TRADING_DAYS) };
}

/** Peers can only make a currency's own factor harsher. */
function factorOf({ own, peers, weight }: Blend): number {
  return Math.min(own ?? 1, (own ?? 1) ** (1 - weight) * (peers ?? 1) ** weight);
}

function imprecise(own: NoiseFreeFactor[][], { horizons: all }: MethodRequest): Warning[] {
  const horizons = all.filter((_, row) => own[row].some(({ settled }) => !settled));
  const values = { months: monthsText(horizons), margin: NOISE_FREE_MARGIN };
  return horizons.length > 0 ? [warning('imprecise', values, { horizons })] : [];
}

export const method: StressMethod<CredibilityModel> = {
  id: CHALLENGER,
  label: CHALLENGER_LABEL,
  order: 110,
  note:
    'Trusts a currency’s own history as far as it is long. With g its Robust GARCH factor, p its Peers factor and ' +
    'w = 3 / (3 + years of quotes), the factor is the lower of g and g^(1 - w) × p^w. With no usable history it is ' +
    'p. Here g is computed to within 0.001 with no simulation, so it depends on no seed. The default groups are ' +
    'model-labelled, with hindsight. The bundled panel is the International Monetary Fund’s, to October 2024.',

  async estimate(request, compute) {
    const [own, peers] = await Promise.all([
      attemptAsync(() => ownFactors(request, compute)),
      attemptAsync(() => peersFor(request)),
    ]);
    let withoutPeers: string | undefined;
    const estimates = estimatesOf(request, (horizon, confidence, row, column) => {
      const pooled = attempt(() => valueOf(peers).pool.factor(horizon, confidence));
      if (!pooled.ok) {
        if (!own.ok) throw new Unavailable(`${own.reason} ${pooled.reason}`);
        withoutPeers ??= pooled.reason;
      }
      const cell = own.ok ? own.value[row][column] : null;
      const blend = blendOf(
        cell && Math.min(1, cell.factor),
        pooled.ok ? pooled.value : null,
        request.series.days.length,
      );
      return { factor: factorOf(blend), blend, ...(cell?.settled === false && { note: UNSETTLED }) };
    });
    const pool = peers.ok ? summaryOf(peers.value, request.horizons) : null;
    const warnings = [
      ...(peers.ok ? peers.value.warnings : []),
      ...(withoutPeers ? [warning('no-peers', { reason: withoutPeers })] : []),
      ...(own.ok ? imprecise(own.value, request) : []),
      ...(!own.ok && pool ? [warning('short-history/none', { reason: own.reason })] : []),
    ];
    return { estimates, warnings, model: { pool } };
  },
};
