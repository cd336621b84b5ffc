// How long the Workbench takes to answer a move of the block size or the threshold: in the pool alone, and
// in the real window from the slider's event to the next painted frame. R's evd does the same fits as a peer.
import { spawnSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { ensureDisplay } from '#runtime/virtual-display';
import { bestFit } from '#shared/inference/best-fit';
import { quantile } from '#shared/math/statistics';
import { seriesFor } from '#shared/rates/crosses';
import { dailyReturns, overlappingLosses } from '#shared/rates/returns';
import type { RateData } from '#shared/rates/series';
import { launchApp } from '#e2e/electron';
import { SAMPLE_NAME, sampleSeries } from '#main/import/sample';
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { makeFolder, removeFolder } from '#testing/folders';
import { figure, secondsOf } from './support/figures';

const BUDGET_MS = 200;
const BEST_FIT_RETURNS = 4500;

/** Each value is new, so that no fit comes from the cache. */
const MOVES = [
  { name: 'blockSize', label: 'block size', values: Array.from({ length: 30 }, (_, at) => 31 + at) },
  { name: 'threshold', label: 'threshold', values: Array.from({ length: 30 }, (_, at) => (55 + at) / 100) },
];

const data: RateData = {
  source: { hash: 'sample', name: SAMPLE_NAME, version: 1 },
  series: sampleSeries(),
  adjustments: [],
};
const series = seriesFor(data, 'EUR', 'USD');
const losses = overlappingLosses(series, 'depreciation', 1).values;

function report(what: string, seconds: number[], budgeted = false): void {
  const [median, slow, slowest] = [0.5, 0.95, 1].map((p) => Math.round(1000 * quantile(seconds, p)));
  const target = { text: `19 in 20 within ${BUDGET_MS} ms`, met: slow <= BUDGET_MS };
  figure(what, `median ${median} ms, 95% ${slow} ms, slowest ${slowest} ms`, budgeted ? target : undefined);
}

async function inPool(): Promise<void> {
  const pool = new Pool(spawnThreads());
  const refit = (choice: object) => (): Promise<unknown> =>
    pool.run({
      kind: 'diagnostics',
      options: { currency: 'USD', panels: ['tails'], ...choice },
      data: [data],
    });
  try {
    figure(
      'Pool: from cold, with the 146 fits of the sweeps',
      `${(await secondsOf(refit({}))).toFixed(2)} s`,
    );
    for (const { name, label, values } of MOVES) {
      const times: number[] = [];
      for (const value of values) times.push(await secondsOf(refit({ [name]: value })));
      report(`Pool: a move of the ${label}`, times, true);
    }
  } finally {
    pool.close();
  }
}

/** The table of fits names the value that it was computed for. */
function dragTo(page: Page, label: string, value: number): Promise<number> {
  const shown = `${label} ${value < 1 ? `${Math.round(value * 100)}%` : value}`;
  return page.getByRole('slider', { name: label }).evaluate(
    async (slider: HTMLInputElement, { value, shown }) => {
      const start = performance.now();
      slider.value = String(value);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      const arrived = (): boolean =>
        [...document.querySelectorAll('table small')].some((cell) => cell.textContent === shown);
      do await new Promise(requestAnimationFrame);
      while (!arrived());
      // A task queued during a frame runs once that frame has been painted.
      await new Promise((painted) => setTimeout(painted));
      return (performance.now() - start) / 1000;
    },
    { value, shown },
  );
}

async function inWindow(): Promise<void> {
  const stopDisplay = await ensureDisplay();
  const userData = makeFolder();
  const app = await launchApp({ userData });
  try {
    const page = await app.firstWindow();
    const idle = (): Promise<void> =>
      page.locator('[data-busy]').first().waitFor({ state: 'detached', timeout: 120_000 });
    // The first launch computes a study, which must not share the cores.
    await page.getByRole('button', { name: 'Export…', disabled: false }).waitFor({ timeout: 240_000 });
    await page.getByRole('navigation').getByRole('button', { name: 'Workbench' }).click();
    await page.getByLabel('Currency', { exact: true }).selectOption('USD');
    await idle();
    await page.getByRole('tab', { name: 'Tails' }).click();
    await page.getByRole('table', { name: /overlapping/ }).waitFor();
    for (const { label, values } of MOVES) {
      const times: number[] = [];
      for (const value of values) times.push(await dragTo(page, label, value));
      report(`Window: ${label} to painted charts`, times, true);
    }
  } finally {
    await app.close();
    removeFolder(userData);
    stopDisplay();
  }
}

function inR(): void {
  const script = `
    x <- 100 * scan(file("stdin"), quiet = TRUE)
    for (b in 31:60) cat(system.time({
      evd::fgev(apply(matrix(x[seq_len(b * (length(x) %/% b))], b), 2, max))
      evd::fpot(x, quantile(x, 0.85))
    })[["elapsed"]], "")`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], {
    input: losses.join('\n'),
    encoding: 'utf8',
  });
  if (status === 0)
    report('R evd: the two fits alone, no tests or charts', stdout.trim().split(' ').map(Number));
  else console.log('R with evd is not installed, so there is no peer.');
}

async function bestFits(): Promise<void> {
  const { values } = dailyReturns(series, 'depreciation');
  const times: number[] = [];
  for (let start = 0; start < 1000; start += 100)
    times.push(await secondsOf(() => bestFit(values.slice(start, start + BEST_FIT_RETURNS))));
  report(`Best fit of ${BEST_FIT_RETURNS} returns`, times);
}

console.log(`EUR/USD from the bundled sample: ${losses.length} overlapping 1-month losses`);
await inPool();
await inWindow();
inR();
await bestFits();
