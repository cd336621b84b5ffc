import { fitGpd } from '../distributions/gpd';
import { attempt } from '../errors';
import { upperTailStatistic, type ThresholdFit } from '../extremes/automatic-threshold';
import { gpdRisk, type Risk } from '../inference/risk-measures';
import { linearGrid, median } from '../math/statistics';
import { empiricalRisk } from './risk-figures';
import { countUpTo, LEAST_VALUES, requireFittable } from './usable';
import { counted } from '../document/format';
import type { TailSummary } from './result';

const THRESHOLDS = 25;
const SHORTEST_TAIL = 15;
const MOST_AU2 = 0.35;

/** GPD fits to tails that are all long enough for one confidence. */
export interface ThresholdFits {
  tried: number;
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

export function thresholdFits(ascending: Float64Array, confidence: number): ThresholdFits {
  const lengths = tailLengths(ascending.length, confidence);
  const fits = lengths.flatMap((k) => {
    const fit = attempt(() => fitWorst(ascending, k));
    return fit.ok && Number.isFinite(fit.value.au2) ? [fit.value] : [];
  });
  const kept = fits.filter(({ au2, shape }) => au2 < MOST_AU2 && shape < 1);
  const [best] = (kept.length > 0 ? kept : fits).toSorted((a, b) => a.au2 - b.au2);
  return { tried: lengths.length, kept, best };
}

/** The medians of the kept fits' figures, or with none the sample's own. */
export function recommendedRisk(ascending: Float64Array, { kept }: ThresholdFits, confidence: number): Risk {
  if (kept.length === 0) return empiricalRisk(ascending, confidence);
  const risks = kept.map((fit) => gpdRisk({ ...fit, share: fit.k / ascending.length }, confidence));
  return { var: median(risks.map((risk) => risk.var)), es: median(risks.map((risk) => risk.es)) };
}

/** Why the sample's own figures stand in, or null if they do not. */
export function fallbackReason({ tried, kept }: ThresholdFits): string | null {
  if (kept.length > 0) return null;
  const cause =
    tried === 0
      ? 'The sample is too small, or the confidence too low, for a range of GPD fits'
      : `No GPD with a mean fits well at any of ${counted(tried, 'threshold')}`;
  return `${cause}, so these are the sample’s own figures.`;
}

/** A threshold, as a loss, whose tail reaches the confidence. */
export function servingThreshold(
  ascending: Float64Array,
  { kept, best }: ThresholdFits,
  confidence: number,
): TailSummary['servingThreshold'] {
  const n = ascending.length;
  const shortest = Math.max(LEAST_VALUES, Math.ceil(n * (1 - confidence)));
  const value = best?.threshold ?? ascending.findLast((loss) => loss < ascending[n - shortest]);
  if (value === undefined) return undefined;
  return { value, k: n - countUpTo(ascending, value), fitsWell: kept.length > 0 };
}
