import { renameSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** What Windows answers while antivirus software or the search indexer holds a new file. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

export interface Renamer {
  platform: NodeJS.Platform;
  rename(from: string, to: string): void;
}

const SYSTEM: Renamer = { platform: process.platform, rename: renameSync };

/** Tries to rename, and yields each pause to take before trying again. */
function* attempts(from: string, to: string, { platform, rename }: Renamer): Generator<number> {
  for (const pause of platform === 'win32' ? PAUSES_MS : []) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    yield pause;
  }
  rename(from, to);
}

export async function renamePatiently(from: string, to: string, system = SYSTEM): Promise<void> {
  for (const pause of attempts(from, to, system)) await sleep(pause);
}

export function renamePatientlySync(from: string, to: string, system = SYSTEM): void {
  const never = new Int32Array(new SharedArrayBuffer(4));
  for (const pause of attempts(from, to, system)) Atomics.wait(never, 0, 0, pause);
}
