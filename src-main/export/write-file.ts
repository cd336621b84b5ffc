import { randomBytes } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '#shared/errors';
import { stopIfRequestCancelled } from '../store/cancellable';

const LOCKED = 'it is open in another program, or you may not write there';
const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be too large for the disk',
  EBUSY: LOCKED,
  EPERM: LOCKED,
  EACCES: LOCKED,
  EROFS: 'the disk is read-only',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'its name is too long',
};

/** Has `fill` write a temporary file beside `path`, then swaps it in: a failure leaves the old file whole. */
export async function replaceFile(
  path: string,
  fill: (temporary: string) => Promise<void> | void,
): Promise<void> {
  const temporary = join(dirname(path), `.tailmark-${randomBytes(6).toString('hex')}.tmp`);
  try {
    await fill(temporary);
    stopIfRequestCancelled();
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    if (!cause) throw error;
    throw new InputError(`${basename(path)} was not written: ${cause}. Nothing was changed.`);
  }
}

export function writeWholeFile(path: string, content: string | Uint8Array): Promise<void> {
  return replaceFile(path, async (temporary) => {
    const file = await open(temporary, 'wx');
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
  });
}
