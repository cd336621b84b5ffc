import type { Compute } from '../compute';
import { MAX_PATHS } from '../fields';
import { cellsFor, estimateOf, simulateRange, type PathSource } from './cells';
import { meetsPrecision, PATH_LADDER, pathsNeeded, type SimulatedQuantile } from './precision';
import { checkGrid, type QuantileGrid } from './quantile-grid';

export type { SimulatedQuantile };

/**
 * A number of paths, or how far either end of the 95% interval may lie from the stress factor. A precision
 * applies to the first probability; the others are read from the same paths.
 */
export type SimulationSize = { paths: number } | { precision: number };

export interface SimulationRequest extends PathSource, QuantileGrid {
  size: SimulationSize;
}

/** `done` rises from 0 to 1. */
export type OnProgress = (done: number) => void;

/**
 * The estimates after each number of paths, indexed by that, by days and by probability. Fewer paths are
 * the first of more, so this costs what the largest count costs alone.
 */
export async function simulateConvergence(
  compute: Compute,
  request: PathSource & QuantileGrid,
  pathCounts: readonly number[],
  onProgress?: OnProgress,
): Promise<SimulatedQuantile[][][]> {
  checkGrid(request);
  if (!pathCounts.every((paths, at) => Number.isInteger(paths) && paths > (pathCounts[at - 1] ?? 0)))
    throw new RangeError(`Path counts are whole numbers that ascend, unlike [${pathCounts.join(', ')}].`);
  const grid = cellsFor(request.days, request.probabilities);
  const total = pathCounts[pathCounts.length - 1];
  const estimates: SimulatedQuantile[][][] = [];
  for (const [at, paths] of pathCounts.entries()) {
    const range = [pathCounts[at - 1] ?? 0, paths] as const;
    await simulateRange(compute, request, grid.flat(), range, (done) => onProgress?.(done / total));
    estimates.push(grid.map((row) => row.map(estimateOf)));
  }
  return estimates;
}

/** Each horizon stops at the first count that is enough for it, so none depends on which others were asked for. */
async function simulateToPrecision(
  compute: Compute,
  request: PathSource & QuantileGrid,
  precision: number,
  onProgress?: OnProgress,
): Promise<SimulatedQuantile[][]> {
  checkGrid(request);
  if (!(precision > 0)) throw new RangeError(`A precision is positive, unlike ${precision}.`);
  const grid = cellsFor(request.days, request.probabilities);
  let open = grid;
  let simulated = 0;
  let forecast = MAX_PATHS;
  let shown = 0;
  for (const paths of PATH_LADDER) {
    const [shownBefore, before, expected] = [shown, simulated, Math.max(forecast, 1.1 * paths)];
    // The forecast moves, so each stage spends a share of what is left of the bar, which never goes back.
    await simulateRange(compute, request, open.flat(), [before, paths], (done) => {
      shown = shownBefore + ((1 - shownBefore) * (done - before)) / (expected - before);
      onProgress?.(shown);
    });
    simulated = paths;
    const estimates = open.map(([first]) => estimateOf(first));
    open = open.filter((_, index) => !meetsPrecision(estimates[index], precision));
    if (open.length === 0) break;
    forecast = Math.max(...estimates.map((estimate) => pathsNeeded(estimate, precision)));
  }
  onProgress?.(1);
  return grid.map((row) => row.map(estimateOf));
}

/**
 * Quantiles of the sum of daily returns, indexed by days and then by probability. Each depends only on the
 * law, the seed, the stream, the number of paths, and its own days and probability.
 * A precision that the most paths allowed cannot reach is missed: `meetsPrecision` tells.
 */
export async function simulateQuantiles(
  compute: Compute,
  request: SimulationRequest,
  onProgress?: OnProgress,
): Promise<SimulatedQuantile[][]> {
  const { size } = request;
  if ('precision' in size) return simulateToPrecision(compute, request, size.precision, onProgress);
  const [estimates] = await simulateConvergence(compute, request, [size.paths], onProgress);
  return estimates;
}
