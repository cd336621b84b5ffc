import { readFile, stat } from 'node:fs/promises';
import { InputError } from '#shared/errors';
import { checkSize } from '#shared/file-size';

const MAX_JSON_BYTES = 10_000_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'you may not read it',
  EPERM: 'you may not read it',
  EBUSY: 'another program has locked it',
};

/** Reads a file that the user named, refusing one over the limit before any of it is read. */
export async function readUserFile(path: string, name: string = path): Promise<Uint8Array> {
  try {
    const found = await stat(path);
    if (found.isDirectory()) throw new InputError(`${name} is a folder, not a file.`);
    checkSize(name, found.size);
    return await readFile(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(`${name} cannot be read: ${cause}.`) : error;
  }
}

/** Takes UTF-8, and the UTF-16 that Notepad and PowerShell write. */
export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  checkSize(name, bytes.length, MAX_JSON_BYTES);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name} is not UTF-8 text. Save it as UTF-8.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name} is not valid JSON: ${(error as SyntaxError).message}.`);
  }
}

export async function readJsonFile(path: string): Promise<unknown> {
  return parseJsonFile(await readUserFile(path), path);
}
