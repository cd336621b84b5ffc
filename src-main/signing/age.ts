import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError, messageOf } from '#shared/errors';

const HEADER = 'age-encryption.org/v1\n';

export function isLocked(start: Uint8Array): boolean {
  return Buffer.from(start.subarray(0, HEADER.length)).toString() === HEADER;
}

/** False too where it cannot be read, which its next reader explains. */
export async function isLockedFile(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  try {
    return file !== undefined && isLocked((await file.read(Buffer.alloc(HEADER.length))).buffer);
  } catch {
    return false;
  } finally {
    await file?.close();
  }
}

/** It reads only as much as is asked of it, so a file of any size takes little memory. */
function webStream(source: Readable): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value as Uint8Array);
    },
    cancel: () => void source.destroy(),
  });
}

/** Writes a new file in the age format. */
export async function writeLocked(clear: Readable, path: string, passphrase: string): Promise<void> {
  const encrypter = new (await import('age-encryption')).Encrypter();
  encrypter.setPassphrase(passphrase);
  const locked = await encrypter.encrypt(webStream(clear));
  await pipeline(locked as AsyncIterable<Uint8Array>, createWriteStream(path, { flags: 'wx', flush: true }));
}

/** The clear content, in chunks. A file that was cut off fails only at its end, so use none before then. */
export async function* unlocked(
  locked: Readable,
  name: string,
  passphrase: string,
): AsyncGenerator<Uint8Array> {
  const decrypter = new (await import('age-encryption')).Decrypter();
  decrypter.addPassphrase(passphrase);
  try {
    yield* (await decrypter.decrypt(webStream(locked))) as AsyncIterable<Uint8Array>;
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw error;
    if (/no identity matched/.test(messageOf(error)))
      throw new InputError(`That passphrase does not unlock ${name}.`, 'passphrase');
    throw new InputError(`${name} is cut off or damaged. Nothing was changed.`);
  } finally {
    locked.destroy();
  }
}
