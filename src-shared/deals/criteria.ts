import { z } from 'zod';
import { fileFormatField, nameField, wholeNumberField } from '../fields';
import { sameRating } from '../factors/rating-scale';
import { coverSchema, EXAMPLE_COVER } from './concentration';
import { ratingField } from './terms';
import { listed } from '../document/format';

export const RESERVE_KINDS = ['loss', 'dilution', 'yield', 'servicing'] as const;
export type ReserveKind = (typeof RESERVE_KINDS)[number];

export const RESERVE_LABELS: Record<ReserveKind, string> = {
  loss: 'Loss reserve',
  dilution: 'Dilution reserve',
  yield: 'Yield reserve',
  servicing: 'Servicing reserve',
};

const multipleRange = 'A multiple must be a number above 0 and at most 20.';
const multipleField = z.number(multipleRange).positive(multipleRange).max(20, multipleRange);

function shareField(what: string, most: number): z.ZodNumber {
  const error = `${what} must lie between 0% and ${most * 100}%.`;
  return z.number(error).min(0, error).max(most, error);
}

function distinct(names: string[]): boolean {
  return new Set(names.map((name) => name.toUpperCase())).size === names.length;
}

const ratingRowSchema = z.strictObject({
  rating: ratingField,
  multiple: multipleField,
  /** Stretches DSO in the yield reserve; `multiple` does so when this is null. */
  yieldMultiple: multipleField.nullable().default(null),
  /** The rate stress is the greater of this share of the base rate and the floor, or the one that is given. */
  rateStressShare: shareField('The rate stress as a share of the base rate', 5).nullable().default(null),
  rateStressFloor: shareField('The least rate stress', 0.5).nullable().default(null),
});

/** One column of the criteria. Each reserve names its formula, or is null where none is specified. */
const agencySchema = z.strictObject({
  id: z.string().min(1).max(60),
  name: nameField,
  loss: z.enum(['volatility', 'floor', 'volatility-and-floor']).nullable(),
  dilution: z.enum(['volatility', 'spike']).nullable(),
  yield: z.enum(['rate-stress', 'base-multiple']).nullable(),
  servicing: z.enum(['fees']).nullable(),
  /** What the `base-multiple` formula multiplies the base rate by. */
  baseRateMultiple: multipleField.nullable().default(null),
  ratings: z
    .array(ratingRowSchema)
    .min(1, 'A methodology needs at least one rating.')
    .max(30)
    .refine((rows) => distinct(rows.map(({ rating }) => rating)), 'A methodology lists one rating twice.'),
});

export const criteriaSchema = z.strictObject({
  format: fileFormatField('tailmark-criteria/1'),
  name: nameField,
  version: wholeNumberField('The version', 1, 1_000_000),
  /** Where the figures come from, or what changed in this version. */
  note: z.string().trim().max(2000).default(''),
  agencies: z
    .array(agencySchema)
    .min(1, 'The criteria need at least one methodology.')
    .max(8, 'The criteria hold 8 methodologies at most.')
    .refine(
      (agencies) => distinct(agencies.map(({ id }) => id)) && distinct(agencies.map(({ name }) => name)),
      'Two methodologies have the same name.',
    ),
  /** How many of its largest obligors a deal must survive. */
  cover: coverSchema.default(EXAMPLE_COVER),
});

export type RatingRow = z.infer<typeof ratingRowSchema>;
export type Agency = z.infer<typeof agencySchema>;
export type Criteria = z.infer<typeof criteriaSchema>;

export function ratingRow(rating: string, multiple: number, rest: Partial<RatingRow> = {}): RatingRow {
  return { rating, multiple, yieldMultiple: null, rateStressShare: null, rateStressFloor: null, ...rest };
}

export const CRITERIA_2017: Criteria = {
  format: 'tailmark-criteria/1',
  name: 'Agency criteria as summarised in 2017',
  version: 1,
  note: 'A summary made in 2017, not the agencies’ current publications. Check it before relying on it.',
  agencies: [
    {
      id: 'fitch',
      name: 'Fitch',
      loss: 'volatility',
      dilution: 'volatility',
      yield: 'rate-stress',
      servicing: 'fees',
      baseRateMultiple: null,
      ratings: [
        ratingRow('AAA', 2.5, { rateStressShare: 0.6, rateStressFloor: 0.03 }),
        ratingRow('AA', 2.25, { rateStressShare: 0.52, rateStressFloor: 0.026 }),
        ratingRow('A', 2),
        ratingRow('BBB', 1.75),
        ratingRow('BB', 1.35),
      ],
    },
    {
      id: 'sp',
      name: 'S&P',
      loss: 'floor',
      dilution: 'spike',
      yield: 'base-multiple',
      servicing: 'fees',
      baseRateMultiple: 1.5,
      ratings: [
        ratingRow('AAA', 2.5, { yieldMultiple: 2 }),
        ratingRow('AA', 2.25, { yieldMultiple: 2 }),
        ratingRow('A', 2, { yieldMultiple: 2 }),
        ratingRow('BBB', 1.5, { yieldMultiple: 2 }),
      ],
    },
    {
      id: 'dbrs',
      name: 'DBRS',
      loss: 'floor',
      dilution: 'volatility',
      yield: 'base-multiple',
      servicing: null,
      baseRateMultiple: 1.5,
      ratings: [
        ratingRow('AAA', 2.5, { yieldMultiple: 2 }),
        ratingRow('AA', 2.25, { yieldMultiple: 1.75 }),
        ratingRow('A', 2, { yieldMultiple: 1.5 }),
        ratingRow('BBB', 1.5, { yieldMultiple: 1.25 }),
      ],
    },
  ],
  cover: EXAMPLE_COVER,
};

/** Every rating that some methodology covers, in the order of first mention. */
export function coveredRatings({ agencies }: Criteria): string[] {
  const all = agencies.flatMap(({ ratings }) => ratings.map(({ rating }) => rating));
  return all.filter((rating, index) => all.findIndex((other) => sameRating(other, rating)) === index);
}

/** Gives each new methodology an id from its name. A renamed one keeps its id, so that id may be taken. */
export function withIds(agencies: readonly Agency[]): Agency[] {
  const taken = new Set(agencies.map(({ id }) => id.toLowerCase()));
  return agencies.map((agency) => {
    if (agency.id) return agency;
    const stem = agency.name.trim().toLowerCase().replace(/\s+/g, '-').slice(0, 56) || 'own';
    let id = stem;
    for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
    taken.add(id);
    return { ...agency, id };
  });
}

export function criteriaLabel({ name, version }: Criteria): string {
  return `${name}, version ${version}`;
}

/** By its id, or by its name as a person would type it. */
export function findAgency({ agencies }: Criteria, methodology: string): Agency | undefined {
  const key = (text: string): string => text.toLowerCase().replace(/\s+/g, '');
  return (
    agencies.find(({ id }) => id === methodology) ??
    agencies.find(({ id, name }) => [id, name].map(key).includes(key(methodology)))
  );
}

export function unknownMethodology({ agencies }: Criteria, methodology: string): string {
  return `The criteria have no methodology "${methodology}". They have ${listed(agencies.map(({ name }) => name))}.`;
}
