import { formatValue } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { MAX_FILE_BYTES } from '#shared/file-size';

const LIMITS = {
  quotes: 10_000_000,
  /** Room for the most quotes, one a line, with missing ones and headings among them. */
  lines: 12_000_000,
  cells: 50_000_000,
  /** Excel's own. */
  columns: 16_384,
  series: 20_000,
  'files or sheets': 2_000,
  'levels of nesting': 64,
};

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  throw new InputError(
    `It has more than ${formatValue(LIMITS[what], 'integer')} ${what}, which is the limit.`,
  );
}

export function unpacksTooLarge(): InputError {
  return new InputError(`It unpacks to more than ${MAX_FILE_BYTES / 1e6} MB, which is the limit.`);
}

/** Counts without building anything, so that a file past a limit is refused before it fills memory. */
export function occurrences(text: string, character: string): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && at < text.length; at++) {
    if (text.charCodeAt(at) === code) count++;
  }
  return count;
}
