import { fitGpd, type GpdParams } from '../distributions/gpd';
import { attempt, Unavailable } from '../errors';
import { LEAST_EXCESSES } from './peaks-over-threshold';

/** Every threshold is tried while that means no more excesses than this in all: up to 2,500 values. */
const FULL_SEARCH_WORK = 3_200_000;
/** The first pass of a thinned search multiplies k by this. */
const COARSE_STEP = 1.1;
/** Between k and k + d, √AU² wanders like a Brownian bridge; this many √(d/k) bounds how far it dips. */
const WANDER = 0.7;

export interface ThresholdFit extends GpdParams {
  k: number;
  threshold: number;
  au2: number;
}

export interface ThresholdSearch {
  best: ThresholdFit;
  /** By ascending k. */
  fits: ThresholdFit[];
  candidates: number;
  tried: number;
}

/** The upper-tail Anderson-Darling statistic of descending excesses against a GPD. */
export function upperTailStatistic(descending: Float64Array, { scale, shape }: GpdParams): number {
  const k = descending.length;
  let [survivals, logs] = [0, 0];
  for (let at = 0; at < k; at++) {
    const z = descending[at] / scale;
    const logSurvival = shape === 0 ? -z : -Math.log1p(shape * z) / shape;
    survivals += Math.exp(logSurvival);
    logs += (2 * at + 1) * logSurvival;
  }
  return 2 * survivals - 1.5 * k - logs / k;
}

/** Each k whose threshold, the next loss down, is not tied with the k-th. */
function untiedLengths(descending: Float64Array): Int32Array {
  const lengths = new Int32Array(descending.length);
  let count = 0;
  for (let k = LEAST_EXCESSES; k < descending.length; k++) {
    if (descending[k - 1] > descending[k]) lengths[count++] = k;
  }
  return lengths.subarray(0, count);
}

/** Places among the candidates, about `COARSE_STEP` apart in k, with both ends. */
function coarsePlaces(candidates: Int32Array): number[] {
  const places = [0];
  candidates.forEach((k, place) => {
    const last = candidates[places[places.length - 1]];
    if (k >= last * COARSE_STEP || (place === candidates.length - 1 && place > 0)) places.push(place);
  });
  return places;
}

/**
 * Hoffmann and Börner's threshold: the number k of largest losses whose GPD fit has the least AU².
 * A large sample is searched coarsely first, and then wherever AU² could still dip below the best so far.
 */
export function automaticThreshold(
  ascending: Float64Array,
  search: 'thinned' | 'full' = 'thinned',
): ThresholdSearch {
  const losses = ascending.toReversed();
  const candidates = untiedLengths(losses);

  const buffer = new Float64Array(losses.length);
  const found = new Map<number, ThresholdFit | null>();
  let least = Infinity;
  const tryPlace = (place: number, neighbour: number): void => {
    const k = candidates[place];
    const threshold = losses[k];
    const excesses = buffer.subarray(0, k);
    for (let at = 0; at < k; at++) excesses[at] = losses[at] - threshold;
    const fit = attempt(() => fitGpd(excesses, found.get(neighbour) ?? undefined));
    const au2 = fit.ok ? upperTailStatistic(excesses, fit.value) : NaN;
    found.set(place, fit.ok && Number.isFinite(au2) ? { k, threshold, ...fit.value, au2 } : null);
    if (au2 < least) least = au2;
  };

  const full = search === 'full' || candidates.reduce((sum, k) => sum + k, 0) <= FULL_SEARCH_WORK;
  const places = full ? [...candidates.keys()] : coarsePlaces(candidates);
  places.forEach((place, at) => tryPlace(place, places[at - 1]));

  const rootAt = (place: number): number => Math.sqrt(found.get(place)?.au2 ?? Infinity);
  const mayHoldBest = ([from, to]: number[]): boolean =>
    to - from > 1 &&
    Math.min(rootAt(from), rootAt(to)) - WANDER * Math.sqrt(1 - candidates[from] / candidates[to]) <
      Math.sqrt(least);
  let gaps = places.slice(1).map((place, at) => [places[at], place]);
  while (gaps.length > 0) {
    gaps = gaps.filter(mayHoldBest).flatMap(([from, to]) => {
      const middle = (from + to) >> 1;
      tryPlace(middle, from);
      return [
        [from, middle],
        [middle, to],
      ];
    });
  }

  const fits = [...found.values()].filter((fit) => fit !== null).sort((a, b) => a.k - b.k);
  const best = fits.find(({ au2 }) => au2 === least);
  if (best) return { best, fits, candidates: candidates.length, tried: found.size };
  throw new Unavailable(
    candidates.length === 0
      ? `No threshold leaves ${LEAST_EXCESSES} losses above it: the sample is too small or too heavily tied.`
      : 'No threshold gives a GPD fit: the losses end too abruptly, or too many are equal.',
  );
}
