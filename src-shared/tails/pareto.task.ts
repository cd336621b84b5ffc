import type { Task } from '../compute';
import { fitGpd, gpd, type GpdParams } from '../distributions/gpd';
import { shapedExp } from '../distributions/shape';
import { attempt, Unavailable, type Outcome } from '../errors';
import { automaticThreshold, upperTailStatistic, type ThresholdFit } from '../extremes/automatic-threshold';
import { testStatistics } from '../inference/goodness-of-fit';
import { simulatedP } from '../inference/p-values';
import { randomStream } from '../math/random';
import type { Curve, ParetoFit } from './result';
import { beyond, requireFittable, requireSpread } from './usable';

const REPLICATES = 499;
/** The statistics have all but reached their limit laws at this size, so longer tails are judged by it. */
const LARGEST_REPLICATE = 500;
/** Neighbours on the AU² curve are at least this far apart in k. */
const CURVE_STEP = 1.015;

interface ParetoInput {
  ascending: Float64Array;
  /** As a loss. Searched for when absent. */
  threshold?: number;
  seed: number;
}

type Statistics = ParetoFit['p'];

function statisticsOf(excesses: Float64Array, fit: GpdParams): Statistics {
  const { ad, cvm } = testStatistics(excesses, gpd.create(fit));
  return { au2: upperTailStatistic(excesses.toReversed(), fit), ad, cvm };
}

/** Samples from the fitted law are refitted, which allows for the fitting but not for the choice of threshold. */
function bootstrap(excesses: Float64Array, fit: GpdParams, seed: number): Statistics {
  const random = randomStream(seed, 'GPD bootstrap');
  const drawn = new Float64Array(Math.min(excesses.length, LARGEST_REPLICATE));
  const refits: Statistics[] = [];
  for (let replicate = 0; replicate < REPLICATES; replicate++) {
    // Rényi's representation gives exponential order statistics with no sorting.
    for (let at = 0, total = 0; at < drawn.length; at++) {
      total -= Math.log(random.uniform()) / (drawn.length - at);
      drawn[at] = fit.scale * shapedExp(total, fit.shape);
    }
    const refit = attempt(() => statisticsOf(drawn, fitGpd(drawn, fit)));
    if (refit.ok) refits.push(refit.value);
  }
  const observed = statisticsOf(excesses, fit);
  const p = (test: keyof Statistics): number =>
    simulatedP(
      observed[test],
      refits.map((refit) => refit[test]),
    );
  return { au2: p('au2'), ad: p('ad'), cvm: p('cvm') };
}

function thinnedCurve(fits: ThresholdFit[], best: ThresholdFit): Curve {
  const curve: Curve = [];
  for (const { k, au2 } of fits) {
    if (k === best.k || k >= CURVE_STEP * (curve.at(-1)?.[0] ?? 0)) curve.push([k, au2]);
  }
  return curve;
}

function fitPareto({ ascending, threshold: typed, seed }: ParetoInput): ParetoFit {
  requireSpread(ascending);
  const search = typed === undefined ? automaticThreshold(ascending) : null;
  const threshold = search?.best.threshold ?? Number(typed);
  const excesses = beyond(ascending, threshold).map((loss) => loss - threshold);
  requireFittable(excesses, 'beyond the threshold');
  const { scale, shape } = search?.best ?? fitGpd(excesses);
  const au2 = upperTailStatistic(excesses.toReversed(), { scale, shape });
  if (!Number.isFinite(au2)) throw new Unavailable('The fitted GPD ends before the worst loss.');
  return {
    k: excesses.length,
    threshold,
    scale,
    shape,
    au2,
    p: bootstrap(excesses, { scale, shape }, seed),
    search: search && {
      candidates: search.candidates,
      fitted: search.tried,
      curve: thinnedCurve(search.fits, search.best),
    },
  };
}

export const paretoTask: Task<ParetoInput, Outcome<ParetoFit>> = {
  name: 'tail-pareto',
  cached: true,
  run: (input) => attempt(() => fitPareto(input)),
};
