import type { Distribution } from '../distributions/distribution';
import { familyLabel } from '../distributions/families';
import { gpd } from '../distributions/gpd';
import { attempt, Unavailable, type Outcome } from '../errors';
import { SIGNIFICANCE } from '../inference/fit-result';
import type { Risk } from '../inference/risk-measures';
import type { SingleMethod, TailEstimate, TailFit, TailFits, TailMethod, TailSummary } from './result';
import { empiricalRisk, paretoRisk, tailFitRisk } from './risk-figures';
import { requireSpread } from './usable';
import { median } from '../math/statistics';
import { tailLawOf } from './ranked-families';
import { recommendedRisk, type ThresholdFits } from './recommended';

export const SINGLE_METHODS: readonly SingleMethod[] = ['empirical', 'tail-fit', 'gpd'];
export const TAIL_METHODS: readonly TailMethod[] = [...SINGLE_METHODS, 'recommended'];

/** What the estimates have in common, in losses. */
export interface TailModel {
  risk(confidence: number): Risk;
  /** The worst loss that the model allows. Null where it is no single law. */
  endPoint: number | null;
  rejected: boolean;
  description: TailEstimate['model'];
  /** For a fitted model: the law of the `share` of losses beyond `start`, less `offset`. */
  tail?: { law: Distribution; share: number; start: number; offset: number };
}

export type TailModels = Record<TailMethod, Outcome<TailModel>>;

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new Unavailable(outcome.reason);
}

export function isRejected({ ks, ad, contradicted }: TailFit): boolean {
  return Math.min(ks.p, ad.p) < SIGNIFICANCE || Boolean(contradicted);
}

function chosenFit({ ranked, failed }: TailFits, family: string = ranked[0].family): TailFit {
  const fit = ranked.find((candidate) => candidate.family === family);
  if (fit) return fit;
  throw new Unavailable(`${familyLabel(family)}: ${failed.find((entry) => entry.family === family)?.reason}`);
}

export function tailModels(
  ascending: Float64Array,
  { tailFits, pareto, cut }: Pick<TailSummary, 'tailFits' | 'pareto' | 'cut'>,
  {
    sign,
    tailFamily,
    fitsAt,
  }: { sign: number; tailFamily?: string; fitsAt(confidence: number): ThresholdFits },
  confidence: number,
): TailModels {
  const n = ascending.length;
  return {
    empirical: attempt(() => {
      requireSpread(ascending);
      const risk = (confidence: number): Risk => empiricalRisk(ascending, confidence);
      return { risk, endPoint: ascending[n - 1], rejected: false, description: null };
    }),
    'tail-fit': attempt(() => {
      requireSpread(ascending);
      const fit = chosenFit(valueOf(tailFits), tailFamily);
      const [law, share, start] = [tailLawOf(fit), cut.count / n, sign * cut.value + 0];
      return {
        risk: (confidence: number): Risk => tailFitRisk(law, share, confidence),
        endPoint: law.support[1],
        rejected: isRejected(fit),
        description: { family: fit.family, params: fit.params, cut: start, count: cut.count, share },
        tail: { law, share, start, offset: 0 },
      };
    }),
    gpd: attempt(() => {
      const fit = valueOf(pareto);
      const { k, threshold, scale, shape, au2, p } = fit;
      const law = gpd.create({ scale, shape });
      return {
        risk: (confidence: number): Risk => paretoRisk(fit, n, confidence),
        endPoint: threshold + law.support[1],
        rejected: Math.min(p.au2, p.ad, p.cvm) < SIGNIFICANCE,
        description: { k, threshold, scale, shape, au2, p },
        tail: { law, share: k / n, start: threshold, offset: threshold },
      };
    }),
    recommended: attempt(() => {
      requireSpread(ascending);
      const { lengths, kept } = fitsAt(confidence);
      const range = kept.length > 0 && {
        leastK: kept[0].k,
        mostK: kept[kept.length - 1].k,
        shape: median(kept.map(({ shape }) => shape)),
      };
      return {
        risk: (level: number): Risk => recommendedRisk(ascending, fitsAt(level), level),
        endPoint: null,
        rejected: false,
        description: {
          basis: range ? 'gpd' : 'empirical',
          tried: lengths.length,
          kept: kept.length,
          ...range,
        },
      };
    }),
  };
}
