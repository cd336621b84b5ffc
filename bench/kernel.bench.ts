// The path kernel beside NumPy and a bare C loop: paths of 360 days, read at 12 horizons, on two cores.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Compute } from '#shared/compute';
import { exactTask } from '#shared/simulation/exact.task';
import type { DailyLaw } from '#shared/simulation/law';
import { simulateQuantiles } from '#shared/simulation/simulate';
import { CONTINUOUS_LAWS, GARCH_LAW, RESAMPLE_LAW } from '#testing/daily-laws';
import { sharedPath } from '#testing/shared-data';
import { figure, secondsOf } from './support/figures';
import { onWorkers, TAIL, TWELVE_MONTHS } from './support/simulation';

const CORES = 2;
const ROUNDS = 3;
const DRAWS_PER_MILLION_PATHS = 360e6;
const LAWS = {
  'Student t': CONTINUOUS_LAWS['student-t'],
  hyperbolic: CONTINUOUS_LAWS.hyperbolic,
  'body-tail': CONTINUOUS_LAWS['body-tail'],
  resampling: RESAMPLE_LAW,
  GARCH: GARCH_LAW,
};

/** Gives the seconds that so many paths take. */
type Timer = (paths: number) => Promise<number> | number;

function timerOf(compute: Compute, law: DailyLaw): Timer {
  const request = { law, days: TWELVE_MONTHS, probabilities: [TAIL], seed: 1, stream: 'benchmark' };
  return (paths) => secondsOf(() => simulateQuantiles(compute, { ...request, size: { paths } }));
}

/** Runs the first of the programs that works. Null if none does. */
function outputOf(programs: string[], args: string[]): string | null {
  for (const program of programs) {
    try {
      return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
    } catch {
      continue;
    }
  }
  return null;
}

function numpyTimer(law: string): Timer {
  return (paths) => {
    const args = [sharedPath('peers', 'numpy_paths.py'), law, String(paths), String(CORES)];
    const output = outputOf(['/usr/bin/python3', 'python3'], args);
    return output === null ? NaN : (JSON.parse(output) as { seconds: number }).seconds;
  };
}

function nanosecondsInC(): number {
  const program = resolve('dist', 'bench', 'limit');
  outputOf(['gcc'], ['-O3', '-mavx2', '-mfma', sharedPath('peers', 'limit.c'), '-o', program]);
  return Math.min(...Array.from({ length: ROUNDS }, () => parseFloat(outputOf([program], []) ?? '')));
}

/** The seconds that a further million paths add. Contestants take turns, and each keeps its best times. */
async function marginalSeconds(
  contestants: Record<string, [time: Timer, few: number, many: number]>,
): Promise<Record<string, number>> {
  const entries = Object.entries(contestants).map(([name, [time, ...counts]]) => {
    return { name, time, counts, best: [Infinity, Infinity] };
  });
  for (let round = 0; round < ROUNDS; round++)
    for (const { time, counts, best } of entries)
      for (const at of [0, 1]) best[at] = Math.min(best[at], await time(counts[at]));
  return Object.fromEntries(
    entries.map(({ name, counts, best }) => [name, (1e6 * (best[1] - best[0])) / (counts[1] - counts[0])]),
  );
}

function ratio(label: string, value: number, least = 0, most = Infinity): void {
  if (Number.isNaN(value)) return figure(label, 'skipped: needs ../shared/peers, NumPy, gcc and AVX2');
  const text = least > 0 ? `at least ${least}` : `at most ${most}`;
  const hasTarget = least > 0 || most < Infinity;
  figure(label, value.toFixed(1), hasTarget ? { text, met: value >= least && value <= most } : undefined);
}

await onWorkers(CORES, async (compute) => {
  const seconds = await marginalSeconds({
    'NumPy, Student t': [numpyTimer('student-t'), 100_000, 700_000],
    'NumPy, resampling': [numpyTimer('empirical'), 200_000, 2_200_000],
    ...Object.fromEntries(
      Object.entries(LAWS).map(([name, law]) => [name, [timerOf(compute, law), 1e6, 9e6]]),
    ),
  });
  const nanoseconds = (name: string): number => (seconds[name] * CORES * 1e9) / DRAWS_PER_MILLION_PATHS;
  for (const [name, value] of Object.entries(seconds).filter(([, value]) => !Number.isNaN(value)))
    figure(
      `A further million paths: ${name}`,
      `${value.toFixed(3)} s, ${nanoseconds(name).toFixed(2)} ns a draw`,
    );
  ratio('Student t, times as fast as NumPy', seconds['NumPy, Student t'] / seconds['Student t'], 20);
  ratio(
    "Hyperbolic, times as fast as NumPy's Student t",
    seconds['NumPy, Student t'] / seconds.hyperbolic,
    20,
  );
  ratio('Resampling, times as fast as NumPy', seconds['NumPy, resampling'] / seconds.resampling, 4);
  ratio('GARCH, times as slow as resampling', seconds.GARCH / seconds.resampling, 0, 3);
  const limit = nanosecondsInC();
  if (!Number.isNaN(limit)) figure('The bare C loop, on one core', `${limit.toFixed(2)} ns a draw`);
  ratio('Student t, times as slow as the C loop', nanoseconds('Student t') / limit);

  const time = timerOf(compute, LAWS['Student t']);
  const times = [await time(1e6), await time(1e7), await time(1e8)];
  figure('1, 10 and 100 million paths', times.map((value) => `${value.toFixed(2)} s`).join(', '));
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  figure('Peak memory of all threads together, with 100 million paths', `${megabytes.toFixed(0)} MB`, {
    text: 'at most 300',
    met: megabytes <= 300,
  });

  const grid = { law: LAWS['Student t'], days: TWELVE_MONTHS, probabilities: [TAIL] };
  const calls = 100;
  const total = await secondsOf(() => Array.from({ length: calls }, () => exactTask.run(grid)));
  figure('The exact method for 12 horizons, on one core', `${((1000 * total) / calls).toFixed(1)} ms`);
});
