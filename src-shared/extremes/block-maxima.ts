import { gev, type GevParams } from '../distributions/gev';
import { shapedExp } from '../distributions/shape';
import { Unavailable } from '../errors';
import { extent } from '../math/statistics';

/** The fewest maxima to which a GEV is fitted in a study. */
const LEAST_BLOCKS = 5;

/** The maxima of consecutive blocks, from the first value. An incomplete last block is dropped. */
export function blockMaxima(values: Float64Array, blockSize: number): Float64Array {
  return Float64Array.from(
    { length: Math.floor(values.length / blockSize) },
    (_, block) => extent(values.subarray(block * blockSize, (block + 1) * blockSize))[1],
  );
}

export interface BlockMaximaFit {
  maxima: Float64Array;
  params: GevParams;
}

/** `assessFit(gev, params, maxima)` adds standard errors and tests. */
export function fitBlockMaxima(losses: Float64Array, blockSize: number): BlockMaximaFit {
  const maxima = blockMaxima(losses, blockSize);
  if (maxima.length < LEAST_BLOCKS) {
    throw new Unavailable(
      `A GEV fit needs at least ${LEAST_BLOCKS} blocks; ${losses.length} losses in blocks of ${blockSize} make ${maxima.length}.`,
    );
  }
  return { maxima, params: gev.fit(maxima) };
}

/**
 * The quantile of one loss, given the law of a block's maximum: G⁻¹(c^max(1, bθ)). A block of b dependent
 * losses with extremal index θ is worth bθ independent ones, and never less than one.
 */
export function lossQuantileFromMaxima(
  { location, scale, shape }: GevParams,
  confidence: number,
  blockSize: number,
  extremalIndex: number,
): number {
  const rate = -Math.max(1, blockSize * extremalIndex) * Math.log(confidence);
  return location + scale * shapedExp(-Math.log(rate), shape);
}
