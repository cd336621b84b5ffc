// Importing the ECB's history, and ten times it: the whole command in a fresh process, then the real window.
// Python's csv and sqlite3 store the same quotes as a peer. With --largest, also a file at the limit on quotes.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElectronApplication, Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ensureDisplay } from '#runtime/virtual-display';
import { toDay, toIso } from '#shared/dates';
import { quantile } from '#shared/math/statistics';
import { editedWorkbook, zipBomb } from '#testing/bombs';
import { launchApp } from '#e2e/electron';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI } from '#testing/program';
import { hasShared, sharedPath } from '#testing/shared-data';
import { figure, secondsOf } from './support/figures';

const REPEATS = 5;
/** The history's length, in whole weeks. */
const HISTORY_DAYS = 9968;
const TARGETS = { seconds: 2, tenfoldRatio: 12, megabytes: 1000, stallMs: 200 };
const BOMB_CAPS = { heapMegabytes: 512, seconds: 10 };

const PEER = `
import csv, io, sqlite3, sys, zipfile
archive = zipfile.ZipFile(sys.argv[1])
rows = csv.reader(io.TextIOWrapper(archive.open(archive.namelist()[0])))
codes = next(rows)[1:]
with sqlite3.connect(sys.argv[2]) as db:
    db.execute('create table quotes (date, currency, rate)')
    db.executemany('insert into quotes values (?, ?, ?)',
        ((row[0], code, float(cell)) for row in rows for code, cell in zip(codes, row[1:]) if cell not in ('', 'N/A')))`;

interface Cost {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

const folder = makeFolder();
let workspaces = 0;
const newWorkspace = (): string => join(folder, `${++workspaces}.tailmark`);

function written(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const meter = written(
  'meter.cjs',
  `if (require('node:worker_threads').isMainThread)
     process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));`,
);

async function importCost(
  path: string,
  { exit = 0, flags = [] as string[], seconds: cap = 600 } = {},
): Promise<Cost> {
  const command = [...flags, '--require', meter, CLI, 'import', path, '--workspace', newWorkspace()];
  let usage!: NodeJS.ResourceUsage;
  const seconds = await secondsOf(() => {
    const { status, output } = spawnSync(process.execPath, command, {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      timeout: 1000 * cap,
    });
    if (status !== exit) throw new Error(`Importing ${path} ended with ${status}: ${output[2]}`);
    usage = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  });
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

async function medianCost(path: string): Promise<Cost> {
  const costs: Cost[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) costs.push(await importCost(path));
  const median = (key: keyof Cost): number =>
    quantile(
      costs.map((cost) => cost[key]),
      0.5,
    );
  return { seconds: median('seconds'), cpuSeconds: median('cpuSeconds'), megabytes: median('megabytes') };
}

function costText({ seconds, cpuSeconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU, ${megabytes.toFixed(0)} MB`;
}

/** The history again and again, each copy starting after the one before has ended. */
function multiplied(path: string, times: number): string {
  const [header, ...lines] = strFromU8(Object.values(unzipSync(readFileSync(path)))[0])
    .trim()
    .split(/\r?\n/);
  const moved = (days: number): string =>
    lines.map((line) => toIso(toDay(line.slice(0, 10)) + days) + line.slice(10)).join('\n');
  const text = [
    header,
    ...Array.from({ length: times }, (_, at) => moved((times - 1 - at) * HISTORY_DAYS)),
  ].join('\n');
  return written(`ecb-${times}.zip`, zipSync({ 'eurofxref-hist.csv': strToU8(text) }));
}

async function peer(label: string, path: string): Promise<void> {
  let status: number | null = null;
  const seconds = await secondsOf(
    () => ({ status } = spawnSync('python3', ['-c', PEER, path, newWorkspace()])),
  );
  figure(
    `Python csv and sqlite3, with no checks: ${label}`,
    status === 0 ? `${seconds.toFixed(2)} s` : 'not available',
  );
}

async function bombs(): Promise<void> {
  const farCells = Array.from(
    { length: 1e6 },
    (_, at) => `<row r="${at + 3}"><c r="AMI${at + 3}"><v>1</v></c></row>`,
  ).join('');
  const files = {
    'A zip that unpacks to 3 GB': zipBomb('rates.csv'),
    'A workbook that unpacks to 3 GB and declares 1 kB': zipBomb('xl/workbook.xml', 1000),
    'A workbook that spans a billion cells': editedWorkbook((xml) =>
      xml.replace('</sheetData>', `${farCells}</sheetData>`),
    ),
  };
  for (const [label, content] of Object.entries(files)) {
    const flags = [`--max-old-space-size=${BOMB_CAPS.heapMegabytes}`];
    const cost = await importCost(written('bomb', content), { exit: 2, flags, seconds: BOMB_CAPS.seconds });
    figure(`${label}: refused`, costText(cost));
  }
}

type Watched = { longestStall: number };

/** Runs in the page and in the main process: notes the longest wait between the ticks of a fast timer. */
function watchStalls(): void {
  const watched = globalThis as unknown as Watched;
  let last = performance.now();
  watched.longestStall = 0;
  setInterval(() => {
    watched.longestStall = Math.max(watched.longestStall, performance.now() - last);
    last = performance.now();
  }, 5);
}

async function importInWindow(
  app: ElectronApplication,
  page: Page,
  label: string,
  path: string,
): Promise<void> {
  const button = (name: string): ReturnType<Page['locator']> =>
    page.locator('button', { hasText: new RegExp(`^\\s*${name}\\s*$`) });
  await app.evaluate(({ dialog }, file) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [file] });
  }, path);
  await button('Import rates').click();
  await button('Choose files…').waitFor();
  await Promise.all([page.evaluate(watchStalls), app.evaluate(watchStalls)]);
  const seconds = await secondsOf(async () => {
    await button('Choose files…').click();
    await button('Import').click();
    await page.locator('[role=img] svg').waitFor();
  });
  const longest = (): number => Math.round((globalThis as unknown as Watched).longestStall);
  const [inPage, inMain] = [await page.evaluate(longest), await app.evaluate(longest)];
  figure(`Window, from choosing the file to its chart: ${label}`, `${seconds.toFixed(2)} s`);
  figure(`Window, longest pause: ${label}`, `page ${inPage} ms, main process ${inMain} ms`, {
    text: `${TARGETS.stallMs} ms`,
    met: Math.max(inPage, inMain) <= TARGETS.stallMs,
  });
}

async function inWindow(label: string, path: string): Promise<void> {
  const app = await launchApp({ userData: join(folder, `profile-${++workspaces}`) });
  try {
    const page = await app.firstWindow();
    page.setDefaultTimeout(180_000);
    // The first launch computes a study, which must not share the cores.
    await page.locator('main:not(:has([data-busy])) table').first().waitFor();
    await importInWindow(app, page, label, path);
  } finally {
    await app.close();
  }
}

async function realFiles(): Promise<void> {
  const ecb = sharedPath('data', 'rates', 'ecb-history.zip');
  const files = { 'the ECB history': ecb, 'ten times it': multiplied(ecb, 10) };
  const [once, tenfold] = [await medianCost(ecb), await medianCost(files['ten times it'])];
  console.log(`Medians of ${REPEATS}, each a new process and a new workspace.`);
  figure('tailmark import: the ECB history', costText(once), {
    text: `${TARGETS.seconds} s`,
    met: once.seconds <= TARGETS.seconds,
  });
  figure(
    'tailmark import: ten times it',
    `${costText(tenfold)}, ${(tenfold.seconds / once.seconds).toFixed(1)} times as long`,
    {
      text: `${TARGETS.tenfoldRatio} times, ${TARGETS.megabytes} MB`,
      met: tenfold.seconds <= TARGETS.tenfoldRatio * once.seconds && tenfold.megabytes <= TARGETS.megabytes,
    },
  );
  if (process.argv.includes('--largest'))
    figure('tailmark import: 45 times it, once', costText(await importCost(multiplied(ecb, 45))));
  for (const [label, path] of Object.entries(files)) await peer(label, path);
  const stopDisplay = await ensureDisplay();
  try {
    for (const [label, path] of Object.entries(files)) await inWindow(label, path);
  } finally {
    stopDisplay();
  }
}

try {
  if (hasShared) await realFiles();
  else console.log('The reference data is missing, so the ECB history is not timed.');
  await bombs();
} finally {
  removeFolder(folder);
}
