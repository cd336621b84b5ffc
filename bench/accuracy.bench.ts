// The full form of the simulation's statistical tests, which the unit tests run small. Nothing here is timed.
import type { Compute } from '#shared/compute';
import { exactTask } from '#shared/simulation/exact.task';
import type { ContinuousLaw } from '#shared/simulation/law';
import { simulateQuantiles, type SimulationSize } from '#shared/simulation/simulate';
import { CONTINUOUS_LAWS } from '#testing/daily-laws';
import { kernelErrors } from '#testing/kernel-errors';
import { figure } from './support/figures';
import { onWorkers, TAIL, TWELVE_MONTHS } from './support/simulation';

const PATHS = 20_000_000;
const SEEDS = 1000;
const REPLAYED_BLOCKS = 100;

/** The standard error is the true one, from the exact density, so a wide interval cannot hide a bias. */
async function largestDeviation(compute: Compute, stream: string, law: ContinuousLaw): Promise<number> {
  const days = TWELVE_MONTHS;
  const exact = await compute(exactTask, { law, days, probabilities: [TAIL, 0.95 * TAIL, 1.05 * TAIL] });
  const request = { law, days, probabilities: [TAIL], size: { paths: PATHS }, seed: 1, stream };
  const simulated = await simulateQuantiles(compute, request);
  const deviations = exact.map(([truth, below, above], at) => {
    const standardError = (Math.sqrt((TAIL * (1 - TAIL)) / PATHS) * (above - below)) / (0.1 * TAIL);
    return Math.abs(simulated[at][0].quantile - truth) / standardError;
  });
  return Math.max(...deviations);
}

async function coverage(
  compute: Compute,
  stream: string,
  law: ContinuousLaw,
  size: SimulationSize,
): Promise<void> {
  const grid = { law, days: [30], probabilities: [TAIL] };
  const [[truth]] = await compute(exactTask, grid);
  const covers = async (seed: number): Promise<boolean> => {
    const [[{ low, high }]] = await simulateQuantiles(compute, { ...grid, size, seed, stream });
    return low <= truth && truth <= high;
  };
  const covered = await Promise.all(Array.from({ length: SEEDS }, (_, seed) => covers(seed)));
  const percent = (100 * covered.filter(Boolean).length) / SEEDS;
  const target = { text: '93 to 98', met: percent >= 93 && percent <= 98 };
  figure(`Coverage over ${SEEDS} seeds: ${stream}`, `${percent.toFixed(1)}%`, target);
}

await onWorkers(undefined, async (compute) => {
  for (const [name, law] of Object.entries(CONTINUOUS_LAWS)) {
    const deviation = await largestDeviation(compute, name, law);
    const target = { text: 'at most 4', met: deviation <= 4 };
    figure(`Standard errors from exact, worst horizon: ${name}`, deviation.toFixed(1), target);
  }
  for (const name of ['student-t', 'cauchy'] as const)
    await coverage(compute, name, CONTINUOUS_LAWS[name], { paths: 1_000_000 });
  await coverage(compute, 'hyperbolic, to ±0.001', CONTINUOUS_LAWS.hyperbolic, { precision: 0.001 });
});

for (const [name, law] of Object.entries(CONTINUOUS_LAWS)) {
  const errors = [30, 360].map((days) => kernelErrors(law, days, REPLAYED_BLOCKS));
  const worst = (kind: 'table' | 'rounding'): string =>
    Math.max(...errors.map((error) => error[kind])).toExponential(1);
  figure(`Largest path error, of table and of rounding: ${name}`, `${worst('table')}, ${worst('rounding')}`);
}
