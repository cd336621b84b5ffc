import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from '@playwright/test';
import { electronEnvironment } from '#runtime/electron';

const archSuffix = process.arch === 'x64' ? '' : `-${process.arch}`;
const MAC_PROGRAM = join('Tailmark.app', 'Contents', 'MacOS', 'Tailmark');

/** What `npm run package` leaves on this system. The launcher is what users start. */
export const PACKAGE = {
  linux: {
    folder: `linux${archSuffix}-unpacked`,
    executable: 'tailmark-app',
    launcher: 'tailmark',
    resources: 'resources',
  },
  win32: {
    folder: `win${archSuffix}-unpacked`,
    executable: 'Tailmark.exe',
    launcher: 'Tailmark.exe',
    resources: 'resources',
  },
  darwin: {
    folder: `mac${archSuffix}`,
    executable: MAC_PROGRAM,
    launcher: MAC_PROGRAM,
    resources: join(MAC_PROGRAM, '..', '..', 'Resources'),
  },
}[process.platform as 'linux' | 'win32' | 'darwin'];

export const UNPACKED = resolve('release', PACKAGE.folder);

export interface PackagedWindow {
  child: ChildProcess;
  page: Page;
  close(): Promise<void>;
}

/** Starts a package as it ships. Its fuses keep Playwright out of the main process, but not out of the page. */
export async function openPackaged(folder: string, userData: string): Promise<PackagedWindow> {
  const child = spawn(join(folder, PACKAGE.launcher), ['--remote-debugging-port=0'], {
    env: electronEnvironment({ TAILMARK_USER_DATA: userData }),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(child, 'exit');
  const address = await new Promise<string>((found, fail) => {
    createInterface(child.stderr).on(
      'line',
      (line) => line.includes('ws://') && found(line.split(' on ')[1]),
    );
    ended.then(([code]) => fail(new Error(`The program ended with code ${code}.`)), fail);
  });
  const close = async (): Promise<void> => {
    child.kill();
    await ended;
  };
  try {
    const [context] = (await chromium.connectOverCDP(address, { timeout: 120_000 })).contexts();
    return { child, page: context.pages()[0] ?? (await context.waitForEvent('page')), close };
  } catch (error) {
    await close();
    throw error;
  }
}
