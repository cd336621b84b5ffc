import { randomBytes } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileFilter } from '#shared/api/files';
import { Cancelled, InputError } from '#shared/errors';
import { replaceFile } from '../export/write-file';
import { writeLocked } from '../signing/age';
import type { Db } from '../store/workspace';
import type { Dialogs } from './context';

export const LOCKED_FILES: FileFilter = { name: 'Locked with a passphrase', extensions: ['age'] };

/**
 * Writes what `copy` makes of the workspace to `path`, locked if there is a passphrase. SQLite can write only
 * to a file, so the clear copy is made beside the workspace, never at the destination, and loses its name at once.
 */
export function writeWorkspaceCopy(
  db: Db,
  path: string,
  copy: (to: string) => void,
  passphrase?: string,
): Promise<void> {
  return replaceFile(path, async (temporary) => {
    if (passphrase === undefined) return copy(temporary);
    const clear = join(dirname(db.name), `.tailmark-${randomBytes(6).toString('hex')}.tmp`);
    let file;
    try {
      copy(clear);
      file = await open(clear);
    } finally {
      await Promise.all(
        ['', '-journal', '-wal', '-shm'].map((ending) => rm(clear + ending, { force: true })),
      );
    }
    try {
      await writeLocked(file.createReadStream({ autoClose: false }), temporary, passphrase);
    } finally {
      await file.close();
    }
  });
}

type Asking = Pick<Dialogs, 'askPassphrase'>;

/** Throws `Cancelled` if the user gives none. */
export async function askLock(dialogs: Asking, what: string): Promise<string> {
  const passphrase = await dialogs.askPassphrase({ title: `Lock the ${what}`, isNew: true });
  if (passphrase === null) throw new Cancelled();
  return passphrase;
}

/** Asks again for as long as the passphrase is wrong. */
export async function withPassphrase<Value>(
  dialogs: Asking,
  fileName: string,
  work: (passphrase: string) => Promise<Value>,
): Promise<Value> {
  for (let fault: string | undefined; ;) {
    const passphrase = await dialogs.askPassphrase({ title: `Unlock ${fileName}`, isNew: false, fault });
    if (passphrase === null) throw new Cancelled();
    try {
      return await work(passphrase);
    } catch (error) {
      if (!(error instanceof InputError && error.field === 'passphrase')) throw error;
      fault = error.message;
    }
  }
}
