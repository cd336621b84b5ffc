import { gev } from '../../distributions/gev';
import { gpd } from '../../distributions/gpd';
import { normal } from '../../distributions/normal';
import { counted, formatValue } from '../../document/format';
import { attempt, Unavailable } from '../../errors';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { gpdRisk, sampleRisk, varRank, type Risk } from '../../inference/risk-measures';
import { incompleteGamma, logGamma, LOG_SQRT_2PI, normalQuantile } from '../../math/special';
import { centralMoment, mean, quantile, sorted, sum } from '../../math/statistics';
import { evtLoss, fitEvtLaw, type EvtKind, type EvtLaw } from '../../factors/methods/evt-model';
import { rejectionOf } from '../../factors/methods/rejection';
import { tailMean, type Figures } from './risk-figures';
import type { Losses } from './history';
import type { ObservedMethod } from './methods';

export interface Tuning {
  confidence: number;
  blockSize: number;
  threshold: number;
}

/** The mean of a standard normal variable above its quantile. */
function normalShortfall(confidence: number): number {
  return Math.exp(-0.5 * normalQuantile(confidence) ** 2 - LOG_SQRT_2PI) / (1 - confidence);
}

function normalRisk(daily: Float64Array, draws: number, confidence: number): Risk {
  const drift = draws * mean(daily);
  const spread = Math.sqrt(draws * centralMoment(daily, 2));
  return {
    var: drift + spread * normalQuantile(confidence),
    es: drift + spread * normalShortfall(confidence),
  };
}

/** For a GEV, the mean of G⁻¹(p^m) over p above c is an incomplete gamma function. */
function evtRisk(law: EvtLaw, confidence: number): Risk {
  if (law.kind === 'pot') return gpdRisk(law.params, confidence);
  const valueAtRisk = evtLoss(law, confidence, 'standard');
  const { location, scale } = law.params;
  // The formula is 0/0 at the Gumbel law, and continuous there.
  const shape = Math.abs(law.params.shape) < 1e-7 ? 1e-7 : law.params.shape;
  if (shape >= 1) return { var: valueAtRisk, es: Infinity };
  const integral = incompleteGamma(-Math.log(confidence), 1 - shape) * Math.exp(logGamma(1 - shape));
  const meanPower = (Math.max(1, law.blockSize * law.extremalIndex) ** -shape * integral) / (1 - confidence);
  return { var: valueAtRisk, es: location + (scale * (meanPower - 1)) / shape };
}

/** Of one series of losses. `normal` takes daily ones and sums `draws` of them; the others take the horizon's own. */
export function seriesRisk(
  method: ObservedMethod,
  losses: Float64Array,
  draws: number,
  tuning: Tuning,
): Risk {
  if (method === 'normal') return normalRisk(losses, draws, tuning.confidence);
  if (method === 'historical') return sampleRisk(sorted(losses), tuning.confidence);
  return evtRisk(fitEvtLaw(losses, { ...tuning, kind: method }).law, tuning.confidence);
}

type Joint = Omit<Figures, 'standAlone' | 'sample'>;

function historical({ total, byCurrency }: Losses, { confidence }: Tuning): Joint {
  const order = [...total.keys()].sort((a, b) => total[b] - total[a]);
  const beyondSample = `${counted(total.length, 'loss', 'losses')} are too few for this confidence, so this is the worst of them.`;
  return {
    ...sampleRisk(sorted(total), confidence),
    contributions: byCurrency.map((losses) =>
      tailMean((place) => losses[order[place]], total.length, confidence),
    ),
    notes: varRank(total.length, confidence) === total.length ? [beyondSample] : [],
  };
}

/** A currency's contribution is its own drift and its covariance with the total: Euler's allocation. */
function normalJoint({ total, byCurrency }: Losses, draws: number, { confidence }: Tuning): Joint {
  const params = normal.fit(total);
  const perCovariance = (Math.sqrt(draws) * normalShortfall(confidence)) / params.sd;
  const covariance = (losses: Float64Array): number =>
    mean(losses.map((loss, at) => loss * (total[at] - params.mean)));
  return {
    ...normalRisk(total, draws, confidence),
    contributions: byCurrency.map((losses) => draws * mean(losses) + perCovariance * covariance(losses)),
    rejection: rejectionOf(goodnessOfFit(total, normal.create(params)), 'normal', 'daily losses'),
    model: params,
  };
}

/** A law of the total says nothing of its parts, so ES is shared out as the losses above the threshold were. */
function evtJoint(kind: EvtKind, { total, byCurrency }: Losses, tuning: Tuning): Joint {
  const { law, sample } = fitEvtLaw(total, { ...tuning, kind });
  const risk = evtRisk(law, tuning.confidence);
  const level = quantile(total, tuning.threshold);
  const aboveLevel = (losses: Float64Array): number => sum(losses.filter((_, at) => total[at] > level));
  const parts = byCurrency.map(aboveLevel);
  const rejection =
    law.kind === 'gev'
      ? rejectionOf(goodnessOfFit(sample, gev.create(law.params)), 'GEV', 'block maxima')
      : rejectionOf(goodnessOfFit(sample, gpd.create(law.params)), 'GPD', 'excesses');
  const { shape } = law.params;
  const tail =
    shape >= 1
      ? 'has no mean, so ES is infinite'
      : 'has no variance, so the figures are mostly extrapolation';
  return {
    ...risk,
    contributions: parts.map((part) => (risk.es * part) / sum(parts)),
    rejection,
    notes: shape > 0.5 ? [`The fitted tail (shape ${formatValue(shape, { decimals: 2 })}) ${tail}.`] : [],
    model: { ...law.params, ...(law.kind === 'gev' && { extremalIndex: law.extremalIndex }) },
  };
}

/** `losses` are daily for `normal`, as in `seriesRisk`. Throws `Unavailable`. */
export function observedFigures(
  method: ObservedMethod,
  losses: Losses,
  draws: number,
  tuning: Tuning,
): Figures {
  const sample = losses.total.length;
  if (sample === 0) throw new Unavailable('The common history is shorter than this horizon.');
  const joint =
    method === 'historical'
      ? historical(losses, tuning)
      : method === 'normal'
        ? normalJoint(losses, draws, tuning)
        : evtJoint(method, losses, tuning);
  const standAlone = losses.byCurrency.map((own) => {
    if (own.every((loss) => loss === 0)) return { var: 0, es: 0 };
    const risk = attempt(() => seriesRisk(method, own, draws, tuning));
    return risk.ok ? risk.value : null;
  });
  return { ...joint, standAlone, sample };
}
