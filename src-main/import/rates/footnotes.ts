// A note below a table can say how its rates are quoted, and that those with a mark are quoted otherwise.
import { FOOTNOTE_MARK, nameIn } from '../names/name-in-text';
import type { Basis } from '../names/publishers';
import type { Source } from './sources';

const MARK = /(\((?:\d|[a-z])\)|\[(?:\d|[a-z])\]|\*+|†)/i;
const INVERTS = /\b(?:inver(?:se|ted)|reciprocal|indirect)/i;

export interface Footnotes {
  /** For the rates that have no mark. */
  general: Basis[];
  /** `unclear` where a note speaks of the direction, in words that give none. */
  of(source: Source): Basis | 'unclear' | undefined;
}

function basesIn(text: string): Basis[] {
  return text
    .split(/[;,]|(?<=[a-z]{3})\. /)
    .filter((clause) => / per /i.test(clause))
    .map((clause) => nameIn(clause.replace(/\bfor\b/gi, '').trim()))
    .flatMap((name) => (name?.kind === 'basis' ? [{ ...name, reason: 'as a note in the file says' }] : []));
}

export function footnotesIn(lines: readonly string[]): Footnotes {
  const general: Basis[] = [];
  const marked = new Map<string, Basis | 'unclear'>();
  for (const line of lines) {
    const [start, ...rest] = line.split(MARK);
    general.push(...basesIn(start));
    for (let at = 0; at < rest.length; at += 2) {
      const [mark, text] = [rest[at], rest[at + 1]];
      const bases = basesIn(text);
      // "(1) Rates are per dollar, except those marked (1), which are in dollars": the last word on a mark rules.
      if (bases.length > 0 && /\bexcept\b/i.test(text) && at + 2 < rest.length) general.push(bases[0]);
      else if (bases.length === 1) marked.set(mark, bases[0]);
      else if (bases.length > 1 || INVERTS.test(text) || / per /i.test(text)) marked.set(mark, 'unclear');
    }
  }
  const of: Footnotes['of'] = ({ keys, column }) =>
    [...keys, ...column.texts].map((text) => marked.get(FOOTNOTE_MARK.exec(text)?.[0] ?? '')).find(Boolean);
  return { general, of };
}
