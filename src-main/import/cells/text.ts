import type { Cell } from '../sheet';

/** A workbook stores a text once and can use it in a million cells. Room for a whole line of CSV. */
const LONGEST_CELL = 4000;
const PLAIN = /^[!-<>-~](?:[ -~]*[!-~])?$/;

/** Removes what the eye does not see: outer spaces, invisible marks, and look-alikes of plain characters. */
export function cleanText(text: string): string {
  if (text.length > LONGEST_CELL) return `${cleanText(text.slice(0, LONGEST_CELL))}…`;
  if (text === '' || PLAIN.test(text)) return text;
  return (
    text
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .replace(/[\u2010-\u2015\u2212]/g, '-')
      .trim()
      // Exporters write ="0123" to stop a spreadsheet from converting a cell.
      .replace(/^="(.*)"$/, '$1')
  );
}

const MISSING = /^(?:|[.\-?*:_]+|n[./]? ?[acdv]\.?|n\/e|nan|nat|null|none|nil|missing|\\n|err:\d+|#.*)$/i;

/** A mark for "no value". Excel's errors start with # in every language. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && MISSING.test(cell);
}

export function shortened(cell: Cell, most = 60): string {
  const text = String(cell);
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function quoted(cell: Cell): string {
  return `"${shortened(cell)}"`;
}

/** Lower case, without accents, with single spaces for all punctuation: the form in which headings are compared. */
export function wordsOf(cell: Cell): string {
  return shortened(cell, 300)
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]+/gu, ' ')
    .trim();
}

export function sameText(one: string, other: string): boolean {
  return cleanText(one).toLowerCase() === cleanText(other).toLowerCase();
}

/** Numbers the repeats, so that each name picks out one thing. */
export function uniqueNames(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
