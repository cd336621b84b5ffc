import { gev, type GevParams } from '../distributions/gev';
import type { GpdParams } from '../distributions/gpd';
import { shapedExp } from '../distributions/shape';
import { Unavailable } from '../errors';

/** The level that one block's maximum in `period` exceeds. */
export function gevReturnLevel(params: GevParams, period: number): number {
  if (!(period > 1)) throw new Unavailable('A return period must be longer than one block.');
  return gev.create(params).upperQuantile(1 / period);
}

/** The level that is exceeded once in `period`, when the threshold is exceeded `rate` times per unit of it. */
export function gpdReturnLevel(
  { threshold, scale, shape }: GpdParams & { threshold: number },
  rate: number,
  period: number,
): number {
  if (!(rate * period >= 1)) {
    throw new Unavailable('The threshold itself is exceeded less often than once in this period.');
  }
  return threshold + scale * shapedExp(Math.log(rate * period), shape);
}
