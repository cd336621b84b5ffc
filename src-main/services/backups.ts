import { createWriteStream, existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '#shared/errors';
import { replaceFile } from '../export/write-file';
import { copyWorkspace } from '../store/copy';
import { explained } from '../store/failures';
import { checkSound, hasLog } from '../store/inspect';
import { createPrivateFile } from '../store/private-file';
import { MIGRATIONS } from '../store/schema';
import type { Db } from '../store/workspace';
import { isBackupOf, markAsBackup } from '../store/identity';
import { isLockedFile, unlocked } from '../signing/age';
import { writeWorkspaceCopy } from './locked-files';

/** A workspace is never replaced, even when the system's dialog has offered to. */
export function checkNameIsFree(path: string): void {
  if (existsSync(path) || hasLog(path)) {
    throw new InputError(`${path} exists already, and has not been changed. Choose another name.`);
  }
}

async function writeCopy(
  db: Db,
  path: string,
  finish?: (copy: string) => void,
  passphrase?: string,
): Promise<void> {
  const copy = (to: string): void => {
    copyWorkspace(db, to);
    finish?.(to);
  };
  try {
    await writeWorkspaceCopy(db, path, copy, passphrase);
  } catch (error) {
    throw explained(error, path);
  }
}

/** Nothing tells whose backup a locked file is, so none is ever replaced. */
export async function backUpWorkspace(db: Db, path: string, passphrase?: string): Promise<void> {
  if (await isLockedFile(path)) checkNameIsFree(path);
  if (hasLog(path)) throw new InputError(`${path} is a workspace in use. Give the backup another name.`);
  if (existsSync(path) && !isBackupOf(db, path)) {
    throw new InputError(
      `${path} is not a backup of this workspace, and has not been changed. Choose another name.`,
    );
  }
  await writeCopy(db, path, markAsBackup, passphrase);
}

/** All that the open workspace holds, even if its own file is gone. */
export function saveWorkspaceAs(db: Db, path: string): Promise<void> {
  checkNameIsFree(path);
  return writeCopy(db, path);
}

/** Makes a new workspace from a backup, so that neither the backup nor any later work is lost. */
export async function restoreWorkspace(backup: string, path: string, passphrase?: string): Promise<void> {
  checkNameIsFree(path);
  if (!existsSync(backup)) throw new InputError(`There is no backup at ${backup}.`);
  if (hasLog(backup)) throw new InputError(`${backup} is a workspace in use, not a backup. Open it instead.`);
  try {
    await replaceFile(path, async (temporary) => {
      createPrivateFile(temporary);
      const stored = (await open(backup)).createReadStream();
      const content = passphrase === undefined ? stored : unlocked(stored, basename(backup), passphrase);
      await pipeline(content, createWriteStream(temporary, { flush: true }));
      checkSound(temporary, MIGRATIONS.length, backup);
    });
  } catch (error) {
    throw explained(error, backup);
  }
}
