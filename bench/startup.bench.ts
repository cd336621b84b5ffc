// How soon the packaged window is usable, and its memory at rest. Linux only, as it reads /proc.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureDisplay } from '#runtime/virtual-display';
import { makeFolder, removeFolder } from '#testing/folders';
import { openPackaged, UNPACKED } from '#e2e/packaged';
import { figure } from './support/figures';

const STARTS = 5;
/** Longer than the pool keeps an idle process. */
const REST_MS = 70_000;
const TARGETS = {
  usableSeconds: 2,
  filledSeconds: { 'First start': 10, 'Later start': 1.5 },
  restingMegabytes: 500,
};

interface Start {
  usable: number;
  finished: number;
}

function family(pid: number): number[] {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ').filter(Boolean).map(Number),
  );
  return [pid, ...children.flatMap(family)];
}

/** The proportional set size counts a page that several processes share once. */
function megabytes(pid: number): number {
  const kibibytes = family(pid).map((member) =>
    Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${member}/smaps_rollup`, 'utf8'))?.[1]),
  );
  return (kibibytes.reduce((sum, size) => sum + size) * 1024) / 1e6;
}

/** Runs in the page, which reads the clock itself so that Playwright's round trips are left out. */
async function milestones(): Promise<number[]> {
  const times: number[] = [];
  for (const selector of ['main h1', 'main:not(:has([data-busy])) [aria-label="Next step"] button:enabled']) {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    times.push(Date.now());
  }
  return times;
}

async function start(profile: string, afterwards?: (pid: number) => Promise<void>): Promise<Start> {
  const began = Date.now();
  const { child, page, close } = await openPackaged(UNPACKED, profile);
  try {
    await page.waitForURL(/^app:/, { waitUntil: 'commit' });
    const [usable, finished] = (await page.evaluate(milestones)).map((at) => (at - began) / 1000);
    await afterwards?.(child.pid as number);
    return { usable, finished };
  } finally {
    await close();
  }
}

function report(title: keyof typeof TARGETS.filledSeconds, starts: Start[]): void {
  const median = (key: keyof Start): number =>
    starts.map((one) => one[key]).sort((a, b) => a - b)[STARTS >> 1];
  figure(`${title}, until the window is usable`, `${median('usable').toFixed(2)} s`, {
    text: `at most ${TARGETS.usableSeconds}`,
    met: median('usable') <= TARGETS.usableSeconds,
  });
  figure(`${title}, until the Overview is filled in`, `${median('finished').toFixed(2)} s`, {
    text: `at most ${TARGETS.filledSeconds[title]}`,
    met: median('finished') <= TARGETS.filledSeconds[title],
  });
}

execFileSync(process.execPath, ['scripts/package.mjs', '--dir'], { stdio: 'ignore' });
const stopDisplay = await ensureDisplay();
const profiles = Array.from({ length: STARTS }, makeFolder);
try {
  for (const title of ['First start', 'Later start'] as const) {
    const starts: Start[] = [];
    for (const profile of profiles) starts.push(await start(profile));
    report(title, starts);
  }
  await start(profiles[0], async (pid) => {
    figure('Memory of all processes, just after the start', `${megabytes(pid).toFixed(0)} MB`);
    await sleep(REST_MS);
    const resting = megabytes(pid);
    figure('Memory of all processes, at rest', `${resting.toFixed(0)} MB`, {
      text: `under ${TARGETS.restingMegabytes}`,
      met: resting < TARGETS.restingMegabytes,
    });
  });
} finally {
  profiles.forEach(removeFolder);
  stopDisplay();
}
