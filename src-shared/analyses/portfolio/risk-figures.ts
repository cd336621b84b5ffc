import type { Outcome } from '../../errors';
import { shortfallWeights, type Risk } from '../../inference/risk-measures';
import { histogram, quantileOfSorted, sorted, sum } from '../../math/statistics';
import type { Horizon } from './horizons';
import type { PortfolioMethod } from './methods';
import type { Exposure, Holding, LossDistribution, RiskRow } from './result';

const BINS = 60;

/** What one method finds at one horizon. An ES that cannot be had is infinite, and a note says why. */
export interface Figures extends Risk {
  sample: number;
  low?: number;
  high?: number;
  /** By holding. */
  contributions: number[];
  standAlone: (Risk | null)[];
  rejection?: string | null;
  notes?: string[];
  model?: Record<string, number>;
}

/**
 * Of `count` outcomes, `worstFirst` gives some quantity in those with the greatest losses. Its mean with the
 * weights of ES is ES for the loss itself, and a contribution to ES for a part of the loss.
 */
export function tailMean(worstFirst: (place: number) => number, count: number, confidence: number): number {
  const { rank, boundary, beyond } = shortfallWeights(count, confidence);
  let total = 0;
  for (let place = 0; place < count - rank; place++) total += worstFirst(place);
  return beyond * total + boundary * worstFirst(count - rank);
}

/**
 * Long: the share of the value that is kept. Short: what is owed now over what is owed after the loss,
 * as for appreciation. With both, the loss is measured against the gross position.
 */
function stressFactorOf(loss: number, { direction, gross }: Exposure): number {
  const factor = direction === 'short' ? gross / (gross + Math.max(0, loss)) : 1 - loss / gross;
  return Math.min(1, Math.max(0, factor));
}

const CAPPED = 'The model’s loss exceeds what the positions are worth, so it is cut off there.';
const NO_FIGURES = {
  var: null,
  es: null,
  low: null,
  high: null,
  factor: null,
  standAloneVar: null,
  standAloneEs: null,
  standAloneFactor: null,
  diversification: null,
};

/** Long positions cannot lose more than they are worth, which a law fitted to losses does not know. */
function capped(risk: Risk | null, values: readonly number[]): { var: number | null; es: number | null } {
  if (!risk) return { var: null, es: null };
  const most = values.every((value) => value > 0) ? sum(values) : Infinity;
  return { var: Math.min(risk.var, most), es: risk.es === Infinity ? null : Math.min(risk.es, most) };
}

function sumIfWhole(parts: (number | null)[]): number | null {
  return parts.every((part) => part !== null) ? sum(parts) : null;
}

export function riskRow(
  cell: Horizon & { method: PortfolioMethod },
  outcome: Outcome<Figures>,
  { holdings, exposure }: { holdings: Holding[]; exposure: Exposure },
): RiskRow {
  if (!outcome.ok) {
    const { reason } = outcome;
    return {
      ...cell,
      ...NO_FIGURES,
      status: 'unavailable',
      reason,
      note: null,
      sample: 0,
      model: null,
      currencies: [],
    };
  }
  const figures = outcome.value;
  const joint = capped(
    figures,
    holdings.map(({ value }) => value),
  );
  const loss = Number(joint.var);
  const isCapped = loss < figures.var || (joint.es !== null && joint.es < figures.es);
  const scale = joint.es === null ? null : isCapped ? joint.es / figures.es : 1;
  const currencies = holdings.map(({ currency, value }, at) => ({
    currency,
    ...capped(figures.standAlone[at], [value]),
    contribution: scale === null ? null : scale * figures.contributions[at],
  }));
  const standAloneVar = sumIfWhole(currencies.map((each) => each.var));
  return {
    ...cell,
    ...joint,
    low: figures.low ?? null,
    high: figures.high ?? null,
    factor: stressFactorOf(loss, exposure),
    standAloneVar,
    standAloneEs: sumIfWhole(currencies.map(({ es }) => es)),
    standAloneFactor: standAloneVar === null ? null : stressFactorOf(standAloneVar, exposure),
    diversification: standAloneVar !== null && standAloneVar > 0 ? 1 - loss / standAloneVar : null,
    status: figures.rejection ? 'rejected' : 'ok',
    reason: figures.rejection ?? null,
    note: [...(figures.notes ?? []), ...(isCapped ? [CAPPED] : [])].join(' ') || null,
    sample: figures.sample,
    model: figures.model ?? null,
    currencies,
  };
}

export type Histogram = Pick<LossDistribution, 'start' | 'width' | 'counts' | 'sample'>;

/** The outermost outcomes are left out, since one of them could squeeze all the others into a single bin. */
export function histogramOf(losses: Float64Array): Histogram {
  const ascending = sorted(losses);
  const bins = histogram(ascending, BINS, [
    quantileOfSorted(ascending, 0.001),
    quantileOfSorted(ascending, 0.9995),
  ]);
  const [{ from, to }] = bins;
  return { start: from, width: to - from, counts: bins.map(({ count }) => count), sample: losses.length };
}
