import type { Compute } from '../compute';
import { attempt } from '../errors';
import { mean, quantileOfSorted, variance } from '../math/statistics';
import { tailCurves } from './curves';
import { keyFigures } from './key-figures';
import { asLosses, signOf } from './losses';
import { TAIL_METHODS, tailModels, valueOf, type TailModels } from './models';
import { modesTask } from './modes.task';
import type { TailChoices } from './choices';
import { paretoTask } from './pareto.task';
import type { Losses, TailEstimate, TailMethod, TailSummary } from './result';
import { isWithin, riskFigures } from './risk-figures';
import { tailFitsTask } from './tail-fits.task';
import { beyond } from './usable';
import { tailWarnings } from './warnings';
import { counted, formatValue } from '../document/format';
import { fallbackReason, servingThreshold, thresholdFits, type ThresholdFits } from './recommended';
import { recommendedIntervals } from './recommended-interval';

/** Where a sample with one mode is cut: the quantile of the `pot` stress method. */
const CUT_QUANTILE = 0.85;
/** A small sample is cut further in, to leave this many values or half of all. */
const WANTED_TAIL = 20;

export interface SummarySettings extends TailChoices {
  losses: Losses;
}

/** As a loss. */
function chooseCut(
  ascending: Float64Array,
  antimode: number | null,
  typed?: number,
): Omit<TailSummary['cut'], 'count'> {
  const n = ascending.length;
  if (typed !== undefined) return { value: typed, origin: 'typed' };
  if (antimode !== null) return { value: antimode, origin: 'antimode' };
  const level = Math.max(0.5, Math.min(CUT_QUANTILE, 1 - WANTED_TAIL / n));
  return { value: quantileOfSorted(ascending, level), origin: 'quantile' };
}

/** How far apart the values on either side of the cut lie. Above 2 they are cleanly parted. */
function ashmanD(ascending: Float64Array, tailCount: number): number | null {
  const split = ascending.length - tailCount;
  const [body, tail] = [ascending.subarray(0, split), ascending.subarray(split)];
  const distance = (mean(tail) - mean(body)) / Math.sqrt((variance(body) + variance(tail)) / 2);
  return Number.isFinite(distance) ? distance : null;
}

function estimateOf(
  method: TailMethod,
  models: TailModels,
  meanLoss: number,
  settings: SummarySettings,
): TailEstimate {
  const model = models[method];
  const figures = riskFigures(() => valueOf(model).risk(settings.confidence));
  const fromMean = (loss: number | null): number | null => (loss === null ? null : loss - meanLoss);
  return {
    method,
    status: figures.var === null ? 'unavailable' : valueOf(model).rejected ? 'rejected' : 'ok',
    quantile: figures.var === null ? null : signOf(settings.losses) * figures.var + 0,
    ...figures,
    meanVar: fromMean(figures.var),
    meanEs: fromMean(figures.es),
    model: model.ok ? model.value.description : null,
  };
}

function tooShortReason(
  k: number,
  serving: NonNullable<TailSummary['servingThreshold']>,
  confidence: number,
): string {
  const use = serving.used
    ? ', and the recommended estimate uses it'
    : serving.fitsWell
      ? ''
      : ', though its GPD fits poorly';
  return (
    `The ${formatValue(confidence, 'confidence')} level lies outside the fitted tail, which holds only the worst ${counted(k, 'value')}. ` +
    `A threshold of ${formatValue(serving.value)}, with ${counted(serving.k, 'value')} beyond it, would serve${use}.`
  );
}

/** Key figures, the cut and the estimates, from losses in ascending order. */
export async function summariseTail(
  compute: Compute,
  ascending: Float64Array,
  settings: SummarySettings,
): Promise<{ summary: TailSummary; models: TailModels }> {
  const { confidence, seed, rankBy, losses, tailFamily } = settings;
  const sign = signOf(losses);
  const asLoss = (value?: number): number | undefined => (value === undefined ? undefined : sign * value + 0);
  const inUnits = (part: Float64Array): Float64Array => (sign > 0 ? part : asLosses(part, losses).reverse());

  const [pareto, modes] = await Promise.all([
    compute(paretoTask, { ascending, threshold: asLoss(settings.threshold), seed }),
    compute(modesTask, { ascending, seed }),
  ]);
  const edge = chooseCut(ascending, modes.ok ? modes.value.antimode : null, asLoss(settings.cut));
  const tail = beyond(ascending, edge.value);
  const tailFits = await compute(tailFitsTask, {
    tail,
    cut: edge.value,
    share: tail.length / ascending.length,
    confidence,
    rankBy,
    rankedFamilies: settings.rankedFamilies,
  });

  const cut = { value: sign * edge.value + 0, origin: edge.origin, count: tail.length };
  const fits = thresholdFits(ascending, confidence);
  const fitsAt = (level: number): ThresholdFits =>
    level === confidence ? fits : thresholdFits(ascending, level);
  const models = tailModels(ascending, { tailFits, pareto, cut }, { sign, tailFamily, fitsAt }, confidence);
  const figures = keyFigures(inUnits(ascending));
  const estimates = TAIL_METHODS.map((method) => estimateOf(method, models, sign * figures.mean, settings));
  const [, , gpd, recommended] = estimates;
  if (recommended.var !== null)
    Object.assign(
      recommended,
      { reason: fallbackReason(fits) },
      recommendedIntervals(ascending, fits, settings),
    );
  const isTooShort = pareto.ok && !isWithin(pareto.value.k / ascending.length, confidence);
  const found = isTooShort ? servingThreshold(ascending, fits, confidence) : undefined;
  const serving = found && { ...found, value: sign * found.value + 0 };
  if (serving) gpd.reason = tooShortReason(valueOf(pareto).k, serving, confidence);
  const summary = {
    estimates,
    warnings: tailWarnings(ascending, models, { estimates, pareto, tailFits }, confidence),
    figures,
    tailFigures: tail.length > 0 ? keyFigures(inUnits(tail)) : null,
    bimodality: attempt(() => ({ dip: valueOf(modes).dip, ashmanD: ashmanD(ascending, tail.length) })),
    cut,
    tailFits,
    pareto,
    ...(serving && { servingThreshold: serving }),
    curves: tailCurves(ascending, models, { tailCount: tail.length, sign, confidence }),
  };
  return { summary, models };
}
