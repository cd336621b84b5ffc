import { RandomStream, type StreamStates } from '../math/random';
import { BLOCK_PATHS, drawOuter, LANES, type Kernel } from './kernel';
import { CELLS, GARCH_ROW, OUTER_CELLS, type Sampler } from './sampler';

const single = Math.fround;

/** The upper half of word × count, as 64-bit integers give it. */
function rowOf(word: number, count: number): number {
  return Math.floor(((word >>> 16) * count + Math.floor(((word & 0xffff) * count) / 0x10000)) / 0x10000);
}

/** The specification of the vector kernel, one draw at a time. A test holds the two equal, bit for bit. */
export function plainKernel(sampler: Sampler, states: StreamStates): Kernel {
  const { table } = sampler;
  const sums = new Float32Array(BLOCK_PATHS);
  const variances = new Float32Array(BLOCK_PATHS);
  let streams: RandomStream[] = [];

  function draw(path: number): number {
    const word = streams[path % LANES].bits();
    switch (sampler.kind) {
      case 'resample':
        return table[rowOf(word, table.length)];
      case 'cells': {
        const cell = (word >>> 3) % CELLS;
        if (cell < 2 * OUTER_CELLS) return single(drawOuter(sampler, cell < OUTER_CELLS, streams[LANES]));
        return single(table[2 * cell] + single(table[2 * cell + 1] * single(word | 0)));
      }
      case 'garch': {
        const row = GARCH_ROW * rowOf(word, sampler.rows);
        const variance = variances[path];
        const grown = sampler.omega + single(variance * table[row + 1]);
        variances[path] = Math.min(grown, sampler.maxVariance);
        return single(table[row + 2] + single(single(Math.sqrt(variance)) * table[row]));
      }
    }
  }

  return {
    sums,
    start(block) {
      streams = Array.from({ length: LANES + 1 }, (_, part) => new RandomStream(states(block, part)));
      sums.fill(0);
      if (sampler.kind !== 'garch') return;
      const starts = table.subarray(GARCH_ROW * sampler.rows);
      for (let path = 0; path < BLOCK_PATHS; path++)
        variances[path] = starts[rowOf(streams[path % LANES].bits(), starts.length)];
    },
    advance(days) {
      for (let day = 0; day < days; day++)
        for (let path = 0; path < BLOCK_PATHS; path++) sums[path] += draw(path);
    },
    sift: (low, high) => ({
      below: sums.filter((sum) => sum < low).length,
      within: sums.filter((sum) => !(sum < low || sum > high)),
    }),
  };
}
