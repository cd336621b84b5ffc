import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { hasShared, sharedPath } from './shared-data';

/** This checkout's command line, as last built. */
export const CLI = resolve('dist', 'main', 'cli.cjs');

/** Runs a program to its end, and gives its standard output. It rejects unless the exit code is 0. */
export async function run(
  [program, ...args]: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<string> {
  return (await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, ...options })).stdout;
}

export function tailmark(...args: string[]): Promise<string> {
  return run([process.execPath, CLI, ...args]);
}

export async function tailmarkJson<Shape = ReturnType<typeof JSON.parse>>(...args: string[]): Promise<Shape> {
  return JSON.parse(await tailmark(...args, '--format', 'json'));
}

/** A command ends with the exit code for bad input, and names this cause. */
export function expectRefusal(command: Promise<unknown>, cause: string): Promise<void> {
  return expect(command).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
}

/** The ECB's history, or without the reference data a made-up file in its layout. */
export function ecbFile(folder: string): string {
  if (hasShared) return sharedPath('data', 'rates', 'ecb-history.zip');
  const rows = Array.from({ length: 4200 }, (_, day) => new Date(Date.UTC(2016, 6, 29 - day)))
    .filter((date) => date.getUTCDay() % 6 !== 0)
    .map((date, at) => {
      const rate = (level: number, step: number) =>
        (level * Math.exp(0.1 * Math.sin(at / 150) + 0.005 * Math.sin(at * at * step))).toFixed(5);
      return `${date.toISOString().slice(0, 10)},${rate(1.1, 1)},${rate(120, 2)},1.9558,${rate(0.8, 3)},`;
    });
  const path = join(folder, 'eurofxref-hist.csv');
  writeFileSync(path, ['Date,USD,JPY,BGN,GBP,', ...rows].join('\n'));
  return path;
}
