import type { Compute } from '../compute';
import { BLOCK_PATHS } from './kernel';
import type { DailyLaw } from './law';
import { quantileRanks } from './order-statistics';
import { pathsTask } from './paths.task';
import type { SimulatedQuantile } from './precision';
import { RankWindow } from './rank-window';

export interface PathSource {
  law: DailyLaw;
  seed: number;
  /** Says what the paths are for, such as "bestfit EUR/USD". Another name gives independent paths. */
  stream: string;
}

/** One horizon at one tail probability. */
export interface Cell {
  days: number;
  window: RankWindow;
}

/** A few hundredths of a second: long beside a message, short enough to share a million paths among eight cores. */
const DRAWS_PER_TASK = 48_000_000;
/** Enough to keep any laptop's cores busy, without queueing a billion paths at once. */
const TASKS_IN_FLIGHT = 32;

/** Feeds paths `from` up to `to` into the cells. No result depends on how they are shared out. */
export async function simulateRange(
  compute: Compute,
  { law, seed, stream }: PathSource,
  cells: readonly Cell[],
  [from, to]: readonly [number, number],
  onPaths: (finished: number) => void,
): Promise<void> {
  const ordered = cells.toSorted((a, b) => a.days - b.days);
  const longest = ordered[ordered.length - 1].days;
  const pathsPerTask = BLOCK_PATHS * Math.ceil(DRAWS_PER_TASK / BLOCK_PATHS / (longest + cells.length));
  let next = from;
  let finished = from;

  async function takeTasks(): Promise<void> {
    while (next < to) {
      const range = { from: next, to: Math.min(to, next - (next % BLOCK_PATHS) + pathsPerTask) };
      next = range.to;
      const targets = ordered.map(({ days, window: { probability, low, high } }) => ({
        days,
        probability,
        low,
        high,
      }));
      const found = await compute(pathsTask, { law, seed, stream, targets, ...range });
      ordered.forEach(({ window }, index) => window.merge(found[index]));
      finished += range.to - range.from;
      onPaths(finished);
    }
  }

  try {
    await Promise.all(Array.from({ length: TASKS_IN_FLIGHT }, takeTasks));
  } finally {
    // After a failure, the other takers stop too.
    next = to;
  }
}

export function estimateOf({ window }: Cell): SimulatedQuantile {
  const paths = window.count;
  const { rank, low, high } = quantileRanks(paths, window.probability);
  const values = window.select([rank, Math.max(1, low), Math.min(paths, high)]);
  return {
    quantile: values[0],
    low: low < 1 ? -Infinity : values[1],
    high: high > paths ? Infinity : values[2],
    paths,
    beyond: rank,
  };
}

/** Indexed by horizon, then by probability. */
export function cellsFor(days: readonly number[], probabilities: readonly number[]): Cell[][] {
  return days.map((count) =>
    probabilities.map((probability) => ({ days: count, window: new RankWindow(probability) })),
  );
}
