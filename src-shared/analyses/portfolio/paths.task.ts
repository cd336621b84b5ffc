import type { Task } from '../../compute';
import { walk } from '../../copulas/kernel';
import { copulaSampler, type CopulaSampler, type CopulaModel } from '../../copulas/sampler';
import { streamStates } from '../../math/random';
import { lossesOf } from './history';
import { rowsAbove } from './largest-rows';

export interface PathChunk {
  model: CopulaModel;
  /** By margin. */
  values: number[];
  /** Numbers of daily draws, ascending. */
  days: number[];
  seed: number;
  stream: string;
  chunk: number;
  paths: number;
  /** By horizon: for the total, then for each margin, the loss up to which a path is of no interest. */
  floors: number[][];
  /** Also send back every total, for the histogram. */
  keepAll: boolean;
}

export interface ChunkLosses {
  /** As `floors`. The total's rows go on with each margin's part of it. */
  tails: Float64Array[];
  all: Float64Array | null;
}

let latest: { key: string; sampler: CopulaSampler } | undefined;

/** A worker meets the same model in chunk after chunk, and its tables take longer to build than a chunk to draw. */
function samplerFor(model: CopulaModel): CopulaSampler {
  const key = JSON.stringify(model);
  if (latest?.key !== key) latest = { key, sampler: copulaSampler(model) };
  return latest.sampler;
}

export const copulaPathsTask: Task<PathChunk, ChunkLosses[]> = {
  name: 'portfolio-paths',
  run: ({ model, values, days, seed, stream, chunk, paths, floors, keepAll }) =>
    walk(samplerFor(model), streamStates(seed, stream)(chunk, 0), paths, days).map((sums, horizon) => {
      const { total, byCurrency } = lossesOf(values, sums);
      const tables = [[total, ...byCurrency], ...byCurrency.map((own) => [own])];
      return {
        tails: tables.map((columns, at) => rowsAbove(columns, floors[horizon][at])),
        all: keepAll ? total : null,
      };
    }),
};
