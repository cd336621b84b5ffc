import { z } from 'zod';
import { listed } from '../document/format';
import { InputError } from '../errors';
import { confidenceField } from '../fields';

export const DEFAULT_CONFIDENCE = 0.99985;

const gradeField = z.strictObject({
  rating: z.string().trim().min(1, 'Name the rating.').max(12, 'A rating has 12 characters at most.'),
  confidence: confidenceField,
  /** Shipped as an illustration, not taken from the methodology. */
  example: z.boolean().default(false),
});
export type Grade = z.infer<typeof gradeField>;
export type RatingScale = Grade[];

export const DEFAULT_RATING_SCALE: RatingScale = [
  { rating: 'AAA', confidence: 0.99995, example: true },
  { rating: 'AA', confidence: DEFAULT_CONFIDENCE, example: false },
  { rating: 'A', confidence: 0.9995, example: true },
  { rating: 'BBB', confidence: 0.998, example: true },
  { rating: 'BB', confidence: 0.99, example: true },
];

export const ratingScaleField = z
  .array(gradeField)
  .min(1, 'A rating scale needs at least one rating.')
  .max(25, 'A rating scale has 25 ratings at most.')
  .superRefine((scale, context) => {
    scale.forEach(({ rating, confidence }, at) => {
      const earlier = scale.slice(0, at);
      if (findGrade(earlier, rating)) {
        context.addIssue({
          code: 'custom',
          path: [at, 'rating'],
          message: `${rating} is in the scale twice.`,
        });
      }
      const twin = earlier.find((grade) => grade.confidence === confidence);
      if (twin) {
        const message = `${rating} and ${twin.rating} have the same confidence.`;
        context.addIssue({ code: 'custom', path: [at, 'confidence'], message });
      }
    });
  });

export function sameRating(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

export function findGrade(scale: RatingScale, rating: string | undefined): Grade | undefined {
  return rating === undefined ? undefined : scale.find((grade) => sameRating(grade.rating, rating));
}

/** What a grade is, where it is not the methodology's own: that is AA at its first confidence alone. */
export function standingOf({ rating, confidence, example }: Grade): string | undefined {
  if (example) return 'an example';
  return sameRating(rating, 'AA') && confidence === DEFAULT_CONFIDENCE ? undefined : 'the team’s own';
}

const LETTERS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'CC', 'C'];
const MOODYS_LETTERS = ['AAA', 'AA', 'A', 'BAA', 'BA', 'B', 'CAA', 'CA', 'C'];
const NOTCHES: Record<string, number | undefined> = { '+': -1, 1: -1, '-': 1, '−': 1, 3: 1 };

/** From the top, on the agencies' common ladder. NaN for a name of the team's own. */
function rankOf(rating: string): number {
  const [, letters, notch] = /^([ABC]+)([+\-−123]?)$/.exec(rating.toUpperCase()) ?? [];
  const place = Math.max(LETTERS.indexOf(letters), MOODYS_LETTERS.indexOf(letters));
  return place < 0 ? NaN : 3 * place + (NOTCHES[notch] ?? 0);
}

/** Says which lower rating is stricter than a higher one. The schema cannot refuse that, since stored runs may hold it. */
export function disorderOf(scale: readonly Pick<Grade, 'rating' | 'confidence'>[]): string | undefined {
  for (const higher of scale) {
    const lower = scale.find(
      (each) => rankOf(each.rating) > rankOf(higher.rating) && each.confidence > higher.confidence,
    );
    if (lower)
      return `The scale is out of order: ${higher.rating} is above ${lower.rating}, so it needs the higher confidence.`;
  }
  return undefined;
}

/** Null where the scale has no grade at exactly this confidence. */
export function ratingAt(scale: RatingScale, confidence: number): string | null {
  return scale.find((grade) => grade.confidence === confidence)?.rating ?? null;
}

/** The confidence that was asked for, directly or by its rating. */
export function confidenceOf(options: {
  confidence?: number;
  rating?: string;
  ratingScale: RatingScale;
}): number {
  const { confidence, rating, ratingScale } = options;
  if (rating === undefined) return confidence ?? DEFAULT_CONFIDENCE;
  const grade = findGrade(ratingScale, rating);
  if (!grade) {
    const known = listed(ratingScale.map((each) => each.rating));
    throw new InputError(`The rating scale has no rating "${rating}". It has ${known}.`, 'rating');
  }
  if (confidence !== undefined && confidence !== grade.confidence) {
    throw new InputError(
      `Rating ${grade.rating} means a confidence of ${grade.confidence}, not ${confidence}. Give one or the other.`,
      'rating',
    );
  }
  return grade.confidence;
}
