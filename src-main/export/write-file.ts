import { open, rm } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { temporaryIn } from '../disk/access';
import { writeFailure } from '../disk/failures';
import { renamePatiently } from '../disk/rename';
import { stopIfRequestCancelled } from '../store/cancellable';

/** Has `fill` write a temporary file beside `path`, then swaps it in: a failure leaves the old file whole. */
export async function replaceFile(
  path: string,
  fill: (temporary: string) => Promise<void> | void,
): Promise<void> {
  const temporary = temporaryIn(dirname(path));
  try {
    await fill(temporary);
    stopIfRequestCancelled();
    await renamePatiently(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true, maxRetries: 5 }).catch(() => undefined);
    // The user knows the file by its own name.
    if (error instanceof Error) error.message = error.message.replaceAll(temporary, path);
    throw writeFailure(error, (cause) => `${basename(path)} was not written: ${cause}. Nothing was changed.`);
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
