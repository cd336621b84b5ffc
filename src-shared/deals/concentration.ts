import { z } from 'zod';
import { sameRating } from '../factors/rating-scale';
import { wholeNumberField } from '../fields';
import { ratingField } from './terms';

/** The highest first. `other` is below BBB, or unrated. */
export const COVER_CLASSES = ['AA', 'A', 'BBB', 'other'] as const;
export type CoverClass = (typeof COVER_CLASSES)[number];

const OBLIGOR_CLASSES = ['AAA', ...COVER_CLASSES] as const;
export type ObligorClass = (typeof OBLIGOR_CLASSES)[number];

const countField = wholeNumberField('The number of obligors to cover', 0, 100).default(0);

/** For each rating of a deal, the number of obligors of each class or lower whose default it must survive. */
export const coverSchema = z
  .array(
    z.strictObject({
      rating: ratingField,
      AA: countField,
      A: countField,
      BBB: countField,
      other: countField,
    }),
  )
  .max(30)
  .refine(
    (rows) => new Set(rows.map(({ rating }) => rating.toUpperCase())).size === rows.length,
    'The cover table lists one rating twice.',
  );
export type CoverTable = z.infer<typeof coverSchema>;

export const EXAMPLE_COVER: CoverTable = [
  { rating: 'AAA', AA: 1, A: 2, BBB: 3, other: 5 },
  { rating: 'AA', AA: 0, A: 1, BBB: 2, other: 4 },
  { rating: 'A', AA: 0, A: 0, BBB: 1, other: 3 },
  { rating: 'BBB', AA: 0, A: 0, BBB: 0, other: 2 },
  { rating: 'BB', AA: 0, A: 0, BBB: 0, other: 1 },
];

export function isExampleCover(cover: CoverTable): boolean {
  const text = (rows: CoverTable): string =>
    rows.map((row) => [row.rating, ...COVER_CLASSES.map((each) => row[each])].join()).join(';');
  return text(cover) === text(EXAMPLE_COVER);
}

/** With a notch as any of the large agencies writes it: `A-`, `Baa2`, `AA (low)`. */
const GRADE = /^(AAA|AA|A|BBB|BAA) ?(?:[+\-−–123]|\(?(?:HIGH|LOW|H|L)\)?)? ?(?:\(?SF\)?)?$/;

export function classOf(rating: string | undefined): ObligorClass {
  const letters = GRADE.exec(rating?.toUpperCase() ?? '')?.[1];
  return letters === 'BAA' ? 'BBB' : ((letters as ObligorClass | undefined) ?? 'other');
}

/** An obligor, or a group that counts as one. */
export interface Party {
  name: string;
  class: ObligorClass;
  /** In the base, at spot. */
  value: number;
  /** How many of the deal's lines it stands for. */
  lines: number;
}

export function nameKey(name: string): string {
  return name.toLowerCase();
}

function rankOf(grade: ObligorClass): number {
  return OBLIGOR_CLASSES.indexOf(grade);
}

export function lowerClass(one: ObligorClass, other: ObligorClass): ObligorClass {
  return rankOf(one) > rankOf(other) ? one : other;
}

/** The largest first. Lines with one name are one obligor, and a group has its lowest rating. */
export function partiesOf<Line extends { name: string; group?: string; rating?: string }>(
  lines: readonly Line[],
  valueOf: (line: Line) => number,
): Party[] {
  const groups = new Map<string, string>();
  for (const { name, group } of lines) if (group) groups.set(nameKey(name), group);
  const parties = new Map<string, Party>();
  for (const line of lines) {
    const name = line.group || (groups.get(nameKey(line.name)) ?? line.name);
    const [party, grade] = [parties.get(nameKey(name)), classOf(line.rating)];
    if (!party) parties.set(nameKey(name), { name, class: grade, value: valueOf(line), lines: 1 });
    else {
      party.value += valueOf(line);
      party.lines++;
      party.class = lowerClass(party.class, grade);
    }
  }
  return [...parties.values()].sort((a, b) => b.value - a.value);
}

/** One column of the cover table, applied to a deal. */
export interface CoverTest {
  class: CoverClass;
  count: number;
  value: number;
  parties: Party[];
}

/** The greatest first: that one is the floor. Undefined where the table has no row for the rating. */
export function coverTests(
  parties: readonly Party[],
  cover: CoverTable,
  rating: string,
): CoverTest[] | undefined {
  const rowAt = (wanted: string): CoverTable[number] | undefined =>
    cover.find((row) => sameRating(row.rating, wanted));
  const row = rowAt(rating) ?? rowAt(rating.replace(/[+-]$/, ''));
  return (
    row &&
    COVER_CLASSES.filter((grade) => row[grade] > 0)
      .map((grade) => {
        const covered = parties.filter((party) => rankOf(party.class) >= rankOf(grade)).slice(0, row[grade]);
        return {
          class: grade,
          count: row[grade],
          value: covered.reduce((sum, { value }) => sum + value, 0),
          parties: covered,
        };
      })
      .sort((a, b) => b.value - a.value)
  );
}
