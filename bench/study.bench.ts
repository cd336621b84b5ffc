// The default study (8 currencies, 12 horizons, five methods, a million paths) in the real window, from the
// click on Run to the painted table; then how its time grows with paths and currencies.
import { setTimeout as sleep } from 'node:timers/promises';
import { sampleSeries } from '#main/import/sample';
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { ensureDisplay } from '#runtime/virtual-display';
import { quantile } from '#shared/math/statistics';
import { seriesFor } from '#shared/rates/crosses';
import { App } from '#e2e/app';
import { computingProcesses, setSimulationOption } from '#e2e/computing';
import { makeFolder, removeFolder } from '#testing/folders';
import { dataOf } from '#testing/rates';
import { figure, secondsOf } from './support/figures';

const ROUNDS = 3;
const CURRENCIES = ['AUD', 'BRL', 'CHF', 'GBP', 'JPY', 'NOK', 'SEK', 'USD'];
/** Long enough for a new window to have drawn its last run, and for its workers to have warmed up. */
const SETTLE_MS = 2000;

interface Timing {
  first: number;
  all: number;
  /** The milliseconds from each frame to the next. */
  gaps: number[];
}

function timeRun(app: App): Promise<Timing> {
  return app.button('Run').evaluate(async (button: HTMLElement) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    const started = performance.now();
    const gaps: number[] = [];
    let first = Infinity;
    button.click();
    for (let last = await frame(), over = false; !over;) {
      // What is in the page during one frame has been painted by the next.
      over = !document.querySelector('[data-busy]');
      const shown = over || (first === Infinity && document.body.textContent.includes('Still to come'));
      const now = await frame();
      if (shown) first = Math.min(first, performance.now() - started);
      gaps.push(now - last);
      last = now;
    }
    return { first: first / 1000, all: (performance.now() - started) / 1000, gaps };
  });
}

/** From the click on Cancel until the computing processes have all but stopped using the processor. */
async function millisecondsToCancel(app: App): Promise<number> {
  await app.button('Run').click();
  await sleep(SETTLE_MS);
  const clicked = await app.button('Cancel').evaluate((button: HTMLElement) => (button.click(), Date.now()));
  const samples: { at: number; cpu: number }[] = [];
  while (Date.now() < clicked + 1000) {
    const processes = await computingProcesses(app.electron);
    samples.push({ at: Date.now(), cpu: processes.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0) });
    await sleep(5);
  }
  const quiet = samples.find(({ at, cpu }) =>
    samples.every((later) => later.at < at || later.at > at + 200 || later.cpu - cpu < 0.025),
  );
  return (quiet?.at ?? Infinity) - clicked;
}

function atMost(label: string, value: number, unit: 's' | 'ms' | 'MB', most: number): void {
  figure(label, `${value.toFixed(unit === 's' ? 2 : 0)} ${unit}`, {
    text: `at most ${most}`,
    met: value <= most,
  });
}

async function inWindow(app: App): Promise<void> {
  await app.launch();
  await app.page.getByRole('table').first().waitFor({ timeout: 120_000 });
  await timeRun(app);
  const [hasty, cold, warm]: Timing[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    // A restart leaves no fit cached.
    await app.restart();
    hasty.push(await timeRun(app));
    await app.restart();
    await sleep(SETTLE_MS);
    cold.push(await timeRun(app));
    await setSimulationOption(app, 'Seed', round);
    warm.push(await timeRun(app));
  }
  const median = (timings: Timing[], key: 'first' | 'all'): number =>
    quantile(
      timings.map((timing) => timing[key]),
      0.5,
    );
  atMost('First results drawn, after a fresh start', median(cold, 'first'), 's', 1);
  atMost('The whole study, after a fresh start', median(cold, 'all'), 's', 5);
  figure(
    'The same two, clicked before any worker has started',
    `${median(hasty, 'first').toFixed(2)} s, ${median(hasty, 'all').toFixed(2)} s`,
  );
  figure('The whole study again, with another seed', `${median(warm, 'all').toFixed(2)} s`);
  const gaps = cold.flatMap((timing) => timing.gaps);
  figure(
    'Time between frames: median, 95%, longest',
    [0.5, 0.95, 1].map((p) => `${quantile(gaps, p).toFixed(0)} ms`).join(', '),
  );

  await setSimulationOption(app, 'Paths', 1e8);
  const cancels: number[] = [];
  for (let round = 0; round < ROUNDS; round++) cancels.push(await millisecondsToCancel(app));
  atMost('From Cancel to idle processors, slowest', Math.max(...cancels), 'ms', 200);

  await app.page.getByRole('button', { name: 'None' }).first().click();
  await app.page.getByRole('group', { name: 'Currencies' }).last().getByLabel('GBP').check();
  figure('One currency, 100 million paths', `${(await timeRun(app)).all.toFixed(1)} s`);
  const peaks = (await computingProcesses(app.electron)).map(({ peakMegabytes }) => peakMegabytes);
  atMost('Peak memory of the largest computing process', Math.max(...peaks), 'MB', 300);
}

/** Further currencies are the same eight, each a few days shorter, so that no fit is reused. */
async function secondsInPool(currencies: number, paths: number): Promise<number> {
  const sample = dataOf(...sampleSeries());
  const series = Array.from({ length: currencies }, (_, at) => {
    const { days, rates } = seriesFor(sample, 'EUR', CURRENCIES[at % CURRENCIES.length]);
    const currency = String.fromCharCode(88, 65 + Math.floor(at / 26), 65 + (at % 26));
    return { base: 'EUR', currency, days: days.slice(at), rates: rates.slice(at) };
  });
  const pool = new Pool(spawnThreads());
  pool.warm();
  const seconds = await secondsOf(() =>
    pool.run({ kind: 'stress', options: { paths }, data: [dataOf(...series)] }),
  );
  pool.close();
  return seconds;
}

const stopDisplay = await ensureDisplay();
const app = new App(makeFolder());
try {
  await inWindow(app);
} finally {
  await app.electron?.close();
  removeFolder(app.folder);
  stopDisplay();
}

const usual = await secondsInPool(8, 1e6);
figure('The study on threads, with their start', `${usual.toFixed(2)} s`);
for (const [what, currencies, paths] of [
  ['paths', 8, 1e7],
  ['currencies', 80, 1e6],
] as const) {
  const growth = (await secondsInPool(currencies, paths)) / usual;
  figure(`Ten times the ${what}, times as long`, growth.toFixed(1), {
    text: 'at most 11',
    met: growth <= 11,
  });
}
