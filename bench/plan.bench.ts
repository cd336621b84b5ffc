// The example plan with all its tail analyses on two workers, from a cold start; then a million draws.
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { EXAMPLE_PLAN } from '#shared/plans/example';
import { figure, processorSecondsOf, secondsOf } from './support/figures';

const WORKERS = 2;

async function simulate(draws: number): Promise<{ seconds: number; text: string }> {
  const pool = new Pool(spawnThreads(), WORKERS);
  let seconds = 0;
  try {
    const order = { kind: 'plan', options: { plan: EXAMPLE_PLAN, draws }, data: [] };
    const processor = await processorSecondsOf(
      async () => (seconds = await secondsOf(() => (pool.warm(), pool.run(order)))),
    );
    return { seconds, text: `${seconds.toFixed(1)} s (${processor.toFixed(1)} s of processor time)` };
  } finally {
    pool.close();
  }
}

const usual = await simulate(20_000);
figure('The example plan: 20,000 draws, 12 tail analyses', usual.text, {
  text: 'within 2.5 s',
  met: usual.seconds <= 2.5,
});

figure('The same with a million draws', (await simulate(1_000_000)).text);
// Workers are threads here, so the peak of this process counts them all.
const megabytes = process.resourceUsage().maxRSS / 1024;
figure('Peak resident memory', `${megabytes.toFixed(0)} MB`, { text: 'within 1 GB', met: megabytes <= 1000 });
