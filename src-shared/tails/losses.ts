import type { Losses } from './result';

/** Turns values into losses and back again. */
export function signOf(losses: Losses): 1 | -1 {
  return losses === 'high' ? 1 : -1;
}

/** Adding zero turns the -0 of a mirrored 0 into 0, which is what JSON would keep. */
export function asLosses(values: Float64Array, losses: Losses): Float64Array {
  const sign = signOf(losses);
  return values.map((value) => sign * value + 0);
}
