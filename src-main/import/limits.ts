import { formatValue } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { MAX_FILE_BYTES, MAX_SAMPLE } from '#shared/file-size';

const LIMITS = {
  quotes: 10_000_000,
  /** Room for the most quotes, one a line, with missing ones and headings among them. */
  lines: 12_000_000,
  'values in a column': MAX_SAMPLE,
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

const MOST_OTHER_LINES = 1000;

/** For a plain table, before anything is built. Its rows are lines, or JSON's records, or the items of its longest list. */
export function checkRowsIn(text: string, isJson: boolean): void {
  const check = (count: number): void => checkLimit('values in a column', count - MOST_OTHER_LINES);
  const marks = isJson ? /[,[\]{}]/g : /[^\r\n][\r\n]/g;
  const counts = [0];
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1];
    if (mark === '[' || mark === '{') counts.push(0);
    else if (mark !== ']' && mark !== '}') check(++counts[counts.length - 1]);
    else if (counts.length > 1) counts.pop();
  }
}
