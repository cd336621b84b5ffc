import { RandomStream, streamStates } from '#shared/math/random';
import { dailyDistribution } from '#shared/simulation/continuous-law';
import { exactQuantiles } from '#shared/simulation/exact';
import { BLOCK_PATHS, LANES } from '#shared/simulation/kernel';
import type { ContinuousLaw } from '#shared/simulation/law';
import { quantileCurve } from '#shared/simulation/quantile-curve';
import { CELLS, cellSampler, OUTER_CELLS, OUTER_PROBABILITY } from '#shared/simulation/sampler';
import { vectorKernel } from '#shared/simulation/vector-kernel';

/** The largest error of any path, as a share of the 99.985% quantile, or of the path if that is larger. */
export interface KernelErrors {
  table: number;
  rounding: number;
}

/**
 * Replays the vector kernel's random words in double precision: once through its table, and once through
 * the quantile function. No order statistic can move further than the path that moves most.
 */
export function kernelErrors(law: ContinuousLaw, days: number, blocks: number): KernelErrors {
  const distribution = dailyDistribution(law);
  const [[quantile]] = exactQuantiles(distribution, [days], [0.00015]);
  const sampler = cellSampler(quantileCurve(distribution));
  const { table, curve } = sampler;
  const states = streamStates(1, 'errors');
  const kernel = vectorKernel(sampler, states);
  const errors = { table: 0, rounding: 0 };

  for (let block = 0; block < blocks; block++) {
    const streams = Array.from({ length: LANES + 1 }, (_, part) => new RandomStream(states(block, part)));
    const [tabulated, exact] = [new Float64Array(BLOCK_PATHS), new Float64Array(BLOCK_PATHS)];
    for (let draw = 0; draw < days * BLOCK_PATHS; draw++) {
      const path = draw % BLOCK_PATHS;
      const word = streams[path % LANES].bits() | 0;
      const cell = (word >>> 3) % CELLS;
      if (cell < 2 * OUTER_CELLS) {
        const p = OUTER_PROBABILITY * streams[LANES].uniform();
        const value = cell < OUTER_CELLS ? distribution.upperQuantile(p) : distribution.quantile(p);
        tabulated[path] += value;
        exact[path] += value;
      } else {
        const p = (cell - OUTER_CELLS + 0.5 + word / 2 ** 32) / CELLS;
        tabulated[path] += table[2 * cell] + table[2 * cell + 1] * word;
        exact[path] += p < 0.5 ? curve.lower.at(p) : curve.upper.at(1 - p);
      }
    }
    kernel.start(block);
    kernel.advance(days);
    kernel.sums.forEach((sum, path) => {
      const size = Math.max(Math.abs(quantile), Math.abs(sum));
      errors.table = Math.max(errors.table, Math.abs(tabulated[path] - exact[path]) / size);
      errors.rounding = Math.max(errors.rounding, Math.abs(sum - tabulated[path]) / size);
    });
  }
  return errors;
}
