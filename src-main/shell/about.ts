import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { shell } from 'electron';
import { FALLBACK } from '#runtime/fallback';
import { VERSION } from '#shared/version';
import type { Desk } from './desk';
import { ask } from './workspace-actions';

const NOTICES = 'third-party-notices.txt';

export function runtimeDescription(): string {
  const { electron, chrome, node } = process.versions;
  const versions = `Electron ${electron}, Chromium ${chrome}, Node ${node}, ${process.platform} ${process.arch}.`;
  if (electron !== FALLBACK.electronVersion) return versions;
  return `${versions}\nThis is the fallback runtime: a third party's repackaging of an Electron from late 2024, which gets no security fixes.`;
}

export async function showLicences(): Promise<void> {
  // Another program cannot read inside the package's archive, so the package has a copy beside it.
  const packaged = join(process.resourcesPath, NOTICES);
  const path = existsSync(packaged) ? packaged : join(__dirname, '..', NOTICES);
  if (await shell.openPath(path)) throw new Error(`No program opened it. The file is ${path}.`);
}

export async function showAbout(desk: Desk): Promise<void> {
  const detail = [
    'FX stress factors, reserves and tail risk. It opens no network connection.',
    runtimeDescription(),
    `Workspace: ${desk.current?.db.name ?? 'none'}`,
    'The sample rates are the H.10 release of the Board of Governors of the Federal Reserve System.',
  ].join('\n\n');
  const buttons = ['Close', 'Third-party licences'];
  const chosen = await ask(desk, {
    type: 'info',
    message: `Tailmark ${VERSION}`,
    detail,
    buttons,
    cancelId: 0,
  });
  if (chosen === 1) await showLicences();
}
