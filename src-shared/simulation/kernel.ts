import type { RandomStream } from '../math/random';
import { OUTER_PROBABILITY, type CellSampler } from './sampler';

/** Paths are simulated in blocks of this many. Each block has its own random streams. */
export const BLOCK_PATHS = 1024;
/** Path i of a block reads stream i mod 4. The stream after those serves the outer cells. */
export const LANES = 4;

export interface Sifted {
  below: number;
  /** Valid until the kernel is next called. */
  within: Float32Array;
}

/**
 * Steps one block of paths through time. All paths take a day before any takes the next, so a path
 * does not depend on where the caller stops to look, or on how far it goes.
 */
export interface Kernel {
  /** Each path's sum of daily returns so far. */
  readonly sums: Float32Array;
  start(block: number): void;
  advance(days: number): void;
  /** Counts the sums below `low`, and picks out the others that are not above `high`. */
  sift(low: number, high: number): Sifted;
}

/** Inverts the quantile function at a fresh 52-bit uniform, which reaches probabilities of 2⁻⁶². */
export function drawOuter({ curve }: CellSampler, upper: boolean, stream: RandomStream): number {
  return (upper ? curve.upper : curve.lower).at(OUTER_PROBABILITY * stream.uniform());
}
