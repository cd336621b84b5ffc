import { histogram, linearGrid, quantileOfSorted } from '../math/statistics';
import type { Outcome } from '../errors';
import type { TailModel, TailModels } from './models';
import type { Curve, Histogram, TailCurves } from './result';
import { isConstant } from './usable';

const CURVE_POINTS = 120;

/** The whole range, unless a few far values would squeeze all the others into a bar or two. */
function visibleRange(ascending: Float64Array): [number, number] {
  const [low, lower, upper, high] = [0, 0.02, 0.98, 1].map((p) => quantileOfSorted(ascending, p));
  const reach = upper - lower > 1e-12 * (high - low) ? upper - lower : Infinity;
  return [Math.max(low, lower - reach), Math.min(high, upper + reach)];
}

function histogramOf(ascending: Float64Array, share: number, sign: number): Histogram | null {
  if (ascending.length < 2 || isConstant(ascending)) return null;
  const count = Math.min(80, Math.max(5, Math.ceil(1.5 * Math.sqrt(ascending.length))));
  const [low, high] = visibleRange(ascending);
  const bins = histogram(ascending, count, [low, high]);
  const densities = bins.map(({ density }) => density * share);
  return {
    start: sign > 0 ? low : 0 - high,
    width: (high - low) / count,
    densities: sign > 0 ? densities : densities.reverse(),
    outside: bins.reduce((left, bin) => left - bin.count, ascending.length),
  };
}

/** Where to draw a density over its histogram. */
export function gridOver({ start, width, densities }: Histogram): number[] {
  return linearGrid(start, start + width * densities.length, 2 * CURVE_POINTS);
}

/** Ranks from 1 to `count`: every one at first, then further and further apart. */
export function spreadRanks(count: number): number[] {
  const ranks = linearGrid(0, Math.log(count), CURVE_POINTS).map((log) => Math.round(Math.exp(log)));
  return [...new Set(ranks)];
}

/** Ranks from 1 to `count`, dense at both ends and even in between. */
export function plottedRanks(count: number): number[] {
  const outer = spreadRanks(count).filter((_, at) => at % 2 === 0);
  const even = linearGrid(1, count, CURVE_POINTS).map(Math.round);
  return [...new Set([...outer, ...even, ...outer.map((rank) => count + 1 - rank)])].sort((a, b) => a - b);
}

function modelExceedance(model: Outcome<TailModel>, leastChance: number, sign: number): Curve {
  if (!model.ok || !model.value.tail) return [];
  const { law, share, start, offset } = model.value.tail;
  return linearGrid(Math.log(0.999), Math.log(Math.min(0.1, leastChance / share)), CURVE_POINTS / 2)
    .map((log) => [offset + law.upperQuantile(Math.exp(log)), share * Math.exp(log)])
    .filter(([loss]) => loss >= start && loss < Infinity)
    .map(([loss, chance]) => [sign * loss + 0, chance]);
}

/** What the charts draw, in the sample's units. */
export function tailCurves(
  ascending: Float64Array,
  models: TailModels,
  { tailCount, sign, confidence }: { tailCount: number; sign: number; confidence: number },
): TailCurves {
  const n = ascending.length;
  const tailHistogram = histogramOf(ascending.subarray(n - tailCount), tailCount / n, sign);
  const fitted = models['tail-fit'].ok ? models['tail-fit'].value.tail : undefined;
  const paretoCount = models.gpd.ok ? Math.round(n * Number(models.gpd.value.tail?.share)) : 0;
  const leastChance = Math.min(1 / n, 1 - confidence) / 2;
  const valueOfRank = (rank: number): number => sign * ascending[sign > 0 ? rank - 1 : n - rank] + 0;
  return {
    histogram: histogramOf(ascending, 1, sign),
    tailHistogram,
    tailDensity:
      tailHistogram && fitted
        ? gridOver(tailHistogram)
            .map((x): [number, number] => [x, fitted.share * Math.exp(fitted.law.logPdf(sign * x))])
            .filter(([, density]) => density < Infinity)
        : [],
    cdf: plottedRanks(n).map((rank) => [valueOfRank(rank), rank / n]),
    exceedance: {
      empirical: spreadRanks(Math.max(1, tailCount, paretoCount)).map((rank) => [
        sign * ascending[n - rank] + 0,
        rank / n,
      ]),
      'tail-fit': modelExceedance(models['tail-fit'], leastChance, sign),
      gpd: modelExceedance(models.gpd, leastChance, sign),
    },
  };
}
