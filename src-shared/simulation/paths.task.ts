import type { Task } from '../compute';
import { streamStates } from '../math/random';
import { BLOCK_PATHS } from './kernel';
import type { DailyLaw } from './law';
import { RankWindow, type WindowContents } from './rank-window';
import { samplerOf } from './sampler';
import { vectorKernel } from './vector-kernel';

/** One quantile that is sought, and the bounds within which it is known to lie. */
export interface Target {
  days: number;
  probability: number;
  low: number;
  high: number;
}

export interface PathsInput {
  law: DailyLaw;
  seed: number;
  stream: string;
  /** Paths are numbered from 0. `to` is the first that is left out. */
  from: number;
  to: number;
  /** In ascending order of days. */
  targets: Target[];
}

function simulatePaths({ law, seed, stream, from, to, targets }: PathsInput): WindowContents[] {
  const kernel = vectorKernel(samplerOf(law), streamStates(seed, stream));
  const windows = targets.map(({ probability, low, high }) => new RankWindow(probability, low, high));
  for (let block = Math.floor(from / BLOCK_PATHS); block * BLOCK_PATHS < to; block++) {
    const first = Math.max(0, from - block * BLOCK_PATHS);
    const end = Math.min(BLOCK_PATHS, to - block * BLOCK_PATHS);
    kernel.start(block);
    // Paths of this block that were not asked for stay above every window.
    kernel.sums.fill(Infinity, 0, first).fill(Infinity, end);
    let elapsed = 0;
    for (let index = 0; index < targets.length; index++) {
      kernel.advance(targets[index].days - elapsed);
      elapsed = targets[index].days;
      const { low, high } = windows[index];
      const { below, within } = kernel.sift(low, high);
      windows[index].add(end - first, below, within);
    }
  }
  return windows.map((window) => window.contents());
}

export const pathsTask: Task<PathsInput, WindowContents[]> = { name: 'simulate-paths', run: simulatePaths };
