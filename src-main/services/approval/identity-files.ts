import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { InputError } from '#shared/errors';
import { replaceFile } from '../../export/write-file';
import { readUserFile } from '../read-file';

export function checkNoFileAt(path: string): void {
  if (existsSync(path))
    throw new InputError(`${path} exists already, and has not been changed. Choose another name.`);
}

/** Its owner alone can read it. */
export function writeIdentityFile(path: string, text: string): Promise<void> {
  checkNoFileAt(path);
  return replaceFile(path, (temporary) =>
    writeFile(temporary, text, { flag: 'wx', mode: 0o600, flush: true }),
  );
}

export async function readText(path: string): Promise<string> {
  return new TextDecoder().decode(await readUserFile(path));
}
