import { existsSync, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';

/** The format that `--out` asks for by its ending. Asked before any work, so that a slip costs nothing. */
export function formatOf<Format extends string>(out: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => extname(out).toLowerCase() === `.${known}`);
  const kinds = listed(
    formats.map((known) => `${known === 'xlsx' ? 'an' : 'a'} .${known}`),
    'or',
  );
  if (!format) throw new InputError(`--out must name ${kinds} file, and ${out} does not.`);
  if (!existsSync(dirname(out))) throw new InputError(`--out: the folder ${dirname(out)} does not exist.`);
  if (existsSync(out) && statSync(out).isDirectory()) throw new InputError(`--out: ${out} is a folder.`);
  return format;
}
