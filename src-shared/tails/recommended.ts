import { fitGpd } from '../distributions/gpd';
import { attempt } from '../errors';
import { upperTailStatistic, type ThresholdFit } from '../extremes/automatic-threshold';
import { gpdRisk, type Risk } from '../inference/risk-measures';
import { linearGrid, median } from '../math/statistics';
import { empiricalRisk } from './risk-figures';
import { countUpTo, LEAST_VALUES, requireFittable } from './usable';
import type { TailSummary } from './result';

const THRESHOLDS = 25;
const SHORTEST_TAIL = 15;
const MOST_AU2 = 0.35;

/** GPD fits to tails that are all long enough for one confidence. */
export interface ThresholdFits {
  /** Of the tails that were tried, ascending. */
  lengths: number[];
  /** Those that fit well and have a mean, by ascending k. */
  kept: ThresholdFit[];
  /** The one with the least AU², among the kept if there are any. */
  best?: ThresholdFit;
}

/** Geometrically spaced, from twice the values beyond the VaR to a fifth of the sample. */
function tailLengths(count: number, confidence: number): number[] {
  const [least, most] = [Math.max(SHORTEST_TAIL, 2 * count * (1 - confidence)), count / 5];
  if (least > most * (1 + 1e-9)) return [];
  const logs = linearGrid(Math.log(least), Math.log(most), THRESHOLDS);
  return [...new Set(logs.map((log) => Math.round(Math.exp(log))))];
}

function fitWorst(ascending: Float64Array, k: number): ThresholdFit {
  const threshold = ascending[ascending.length - k - 1];
  const excesses = ascending.subarray(-k).map((loss) => loss - threshold);
  requireFittable(excesses, 'beyond the threshold');
  const fit = fitGpd(excesses);
  return { k, threshold, ...fit, au2: upperTailStatistic(excesses.reverse(), fit) };
}

function fitsAt(ascending: Float64Array, lengths: number[]): ThresholdFit[] {
  return lengths.flatMap((k) => {
    const fit = attempt(() => fitWorst(ascending, k));
    return fit.ok && Number.isFinite(fit.value.au2) ? [fit.value] : [];
  });
}

function isSound({ au2, shape }: ThresholdFit): boolean {
  return au2 < MOST_AU2 && shape < 1;
}

function bestOf(fits: ThresholdFit[]): ThresholdFit | undefined {
  return fits.toSorted((a, b) => a.au2 - b.au2).at(0);
}

export function thresholdFits(ascending: Float64Array, confidence: number): ThresholdFits {
  const lengths = tailLengths(ascending.length, confidence);
  const fits = fitsAt(ascending, lengths);
  const kept = fits.filter(isSound);
  return { lengths, kept, best: bestOf(kept) ?? bestOf(fits) };
}

/** The medians of the kept fits' figures, or with none the sample's own. */
export function recommendedRisk(ascending: Float64Array, { kept }: ThresholdFits, confidence: number): Risk {
  if (kept.length === 0) return empiricalRisk(ascending, confidence);
  const risks = kept.map((fit) => gpdRisk({ ...fit, share: fit.k / ascending.length }, confidence));
  return { var: median(risks.map((risk) => risk.var)), es: median(risks.map((risk) => risk.es)) };
}

/** Why the sample's own figures stand in, or null if they do not. */
export function fallbackReason({ lengths, kept }: ThresholdFits): string | null {
  if (kept.length > 0) return null;
  const range = [...new Set([lengths[0], lengths[lengths.length - 1]])]
    .map((k) => k?.toLocaleString('en'))
    .join(' to ');
  const cause =
    lengths.length === 0
      ? 'The sample is too small, or the confidence too low, for a range of GPD fits'
      : `No GPD with a mean fits well on the worst ${range} values`;
  return `${cause}, so these are the sample’s own figures.`;
}

/** A threshold, as a loss, whose tail reaches the confidence: a kept one, or else the best of some that only just do. */
export function servingThreshold(
  ascending: Float64Array,
  { kept, best }: ThresholdFits,
  confidence: number,
): TailSummary['servingThreshold'] {
  const n = ascending.length;
  const shortest = Math.max(LEAST_VALUES, Math.ceil(n * (1 - confidence)));
  const lengths = [1.1, 1.3, 1.6].map((times) => Math.ceil(times * shortest)).filter((k) => k < n);
  const fit = kept.length > 0 ? best : bestOf([...fitsAt(ascending, lengths), ...(best ? [best] : [])]);
  if (!fit) return undefined;
  const k = n - countUpTo(ascending, fit.threshold);
  return k < shortest
    ? undefined
    : { value: fit.threshold, k, fitsWell: isSound(fit), used: kept.length > 0 };
}
