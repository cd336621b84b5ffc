import { InputError, Unavailable } from '../errors';
import { extent, mean, quantileOfSorted, sorted } from '../math/statistics';
import type { Params } from './distribution';

/** Every parameter named must be a finite number, and those under `positive` above zero. */
export function checkParams(
  label: string,
  params: Params,
  { real = [], positive = [] }: { real?: readonly string[]; positive?: readonly string[] },
): void {
  for (const name of [...real, ...positive]) {
    if (!Number.isFinite(params[name])) throw new InputError(`${label}: ${name} must be a number.`, name);
  }
  for (const name of positive) {
    if (params[name] <= 0) {
      throw new InputError(`${label}: ${name} must be above zero; ${params[name]} is not.`, name);
    }
  }
}

/** Refuses a sample that is too short, is constant or holds a value that is not finite. */
export function checkSample(sample: Float64Array, least: number): void {
  if (sample.length < least) {
    const have = sample.length === 1 ? 'is 1' : `are ${sample.length}`;
    throw new Unavailable(`A fit needs at least ${least} values; there ${have}.`);
  }
  if (!Number.isFinite(mean(sample))) throw new Unavailable('The sample holds a value that is not finite.');
  const [low, high] = extent(sample);
  if (high - low <= 1e-13 * Math.abs(high)) {
    throw new Unavailable('All values are equal, so no distribution can be fitted.');
  }
}

export interface Standardised {
  /** (x - centre) / spread, ascending. */
  values: Float64Array;
  centre: number;
  spread: number;
}

/**
 * Checks a sample and frees it of its units. The median and the range between the outer deciles (scaled to
 * the standard deviation of a normal law) are used, since one crash would dominate the moments.
 */
export function standardise(sample: Float64Array, least: number): Standardised {
  checkSample(sample, least);
  const ascending = sorted(sample);
  const centre = quantileOfSorted(ascending, 0.5);
  const deciles = (quantileOfSorted(ascending, 0.9) - quantileOfSorted(ascending, 0.1)) / 2.563;
  const deviation = mean(ascending.map((x) => Math.abs(x - centre)));
  const spread = deciles > 1e-9 * deviation ? deciles : deviation;
  return { values: ascending.map((x) => (x - centre) / spread), centre, spread };
}
