// Tasks and analyses that behave, and misbehave, on demand, for the tests of the pool.
import { randomUUID } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { z } from 'zod';
import type { Analysis, RunContext } from '#shared/analyses/analysis';
import type { Task } from '#shared/compute';
import { attemptAsync, InputError, Unavailable } from '#shared/errors';
import { pathsTask, type PathsInput } from '#shared/simulation/paths.task';
import { simulateQuantiles } from '#shared/simulation/simulate';
import { serveJobs } from '#main/jobs/serve';
import { CONTINUOUS_LAWS } from './daily-laws';

function dieOnce(marker: string): void {
  if (existsSync(marker)) return;
  writeFileSync(marker, '');
  process.exit(1);
}

function task<Input, Output>(name: string, run: (input: Input) => Output, more = {}): Task<Input, Output> {
  return { name, run, ...more };
}

function throwing(error: Error): never {
  throw error;
}

const thread = task('thread', () => threadId);
const fit = task<unknown, object>('fit', () => ({ made: randomUUID() }), { cached: true });
const refuse = task('refuse', () => throwing(new Unavailable(randomUUID())), { cached: true });
const spin = task('spin', () => {
  for (;;);
});
const fragilePaths = task('fragile-paths', ({ marker, ...input }: PathsInput & { marker?: string }) => {
  if (marker && input.from > 0) dieOnce(marker);
  return pathsTask.run(input);
});
let warmUps = 0;
const tasks = [
  task('warm-up', () => ++warmUps),
  task('warm-ups', () => warmUps),
  ...[thread, fit, refuse, spin, fragilePaths],
  task('double', (value: number) => 2 * value, { fromWindow: z.number() }),
  task('bad-input', () => throwing(new InputError('Too long.', 'horizons'))),
  task('function', () => () => 1),
  task('die', () => process.exit(1)),
] as Task<unknown, unknown>[];

const runs: Record<string, (value: string, context: RunContext) => Promise<unknown>> = {
  simulate: (marker, { compute, progress }) =>
    simulateQuantiles(
      (_, input) => compute(fragilePaths, { ...(input as PathsInput), marker }) as never,
      {
        law: CONTINUOUS_LAWS['student-t'],
        days: [30, 360],
        probabilities: [0.00015, 0.01],
        size: { paths: 500_000 },
        seed: 1,
        stream: 'trial',
      },
      progress,
    ),
  async fits(value, { compute }) {
    const refusal = attemptAsync(() => compute(refuse, value));
    return [await compute(fit, value), await compute(fit, value), await refusal];
  },
  async 'late await'(_, { compute }) {
    const refusal = compute(refuse, undefined);
    await compute(thread, undefined);
    await compute(thread, undefined);
    return (await attemptAsync(() => refusal)).ok;
  },
  async 'die once'(marker, { compute }) {
    await compute(thread, undefined);
    dieOnce(marker);
    return 'done';
  },
  async endless(_, { compute, progress, partial }) {
    for (const step of [1, 2, 3]) {
      progress(step / 4, `step ${step}`);
      partial(step);
    }
    return compute(spin, undefined);
  },
  async undrawable(_, { compute, partial }) {
    partial(1);
    partial('undrawable');
    return compute(spin, undefined);
  },
  'not a number': async () => ({ factors: [1, NaN] }),
};

serveJobs({
  taskNamed: (name) => tasks.find((entry) => entry.name === name) as Task<unknown, unknown>,
  analysisOfKind: (kind): Analysis => ({
    kind,
    label: 'Trial',
    options: z.string(),
    run: (value, context) => runs[kind](value as string, context),
    present: (result) => (result === 'undrawable' ? throwing(new Error('Cannot draw it.')) : []),
    describe: () => kind,
  }),
});
