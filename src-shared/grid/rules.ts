import { z } from 'zod';
import { factorText, formatValue, listed } from '../document/format';
import { horizonField } from '../factors/options';
import { sameRating } from '../factors/rating-scale';
import { monthsText } from '../factors/wording';
import { currencyField, isoDateField } from '../fields';
import { SIDES } from '../rates/series';
import type { CellPlace } from './place';

const NO_REASON = 'Give a reason: it is printed with the rule.';
const notAFactor = {
  error: ({ input }: { input?: unknown }): string =>
    input === undefined
      ? 'Give the factor.'
      : `A factor lies above 0 and is 1 at most, and ${JSON.stringify(input)} does not.`,
};
export const gridFactorField = z.number(notAFactor).gt(0, notAFactor).max(1, notAFactor);

const ADD_ON = 'The add-on is a share from 0 to under 1: 0.1 takes a tenth off the factor.';

const some = <Item extends z.ZodType>(item: Item, what: string): z.ZodOptional<z.ZodArray<Item>> =>
  z.array(item).min(1, `An empty list of ${what} matches nothing. Leave it out to mean all.`).optional();

/** A list that is left out means all. */
const common = {
  currencies: some(currencyField, 'currencies'),
  sides: some(z.enum(SIDES, 'A side is depreciation or appreciation.'), 'sides'),
  ratings: some(z.string().trim(), 'ratings'),
  horizons: some(horizonField, 'horizons'),
  reason: z.string(NO_REASON).trim().min(1, NO_REASON).max(2000),
  reviewBy: isoDateField.optional(),
};

export const ruleField = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({
      kind: z.literal('proxy'),
      like: z.string('Name the currency that it is like.').pipe(currencyField),
      addOn: z.number(ADD_ON).min(0, ADD_ON).lt(1, ADD_ON).default(0),
      ...common,
    }),
    z.strictObject({ kind: z.literal('at-most'), factor: gridFactorField, ...common }),
    z.strictObject({ kind: z.literal('fixed'), factor: gridFactorField, ...common }),
  ],
  { error: 'The kind of a rule is proxy, at-most or fixed.' },
);
export type Rule = z.infer<typeof ruleField>;
export type RuleScope = Pick<Rule, 'currencies' | 'sides' | 'ratings' | 'horizons'>;

export function covers({ currencies, sides, ratings, horizons }: RuleScope, place: CellPlace): boolean {
  return (
    (currencies?.includes(place.currency) ?? true) &&
    (sides?.includes(place.side) ?? true) &&
    (horizons?.includes(place.horizon) ?? true) &&
    (ratings?.some((rating) => sameRating(rating, place.rating)) ?? true)
  );
}

/** `USD and GBP, depreciation, AA, 1 to 3 months`, or `Every cell`. */
export function scopeText({ currencies, sides, ratings, horizons }: RuleScope): string {
  const narrowed = [
    sides?.length === 1 && sides[0],
    ratings && listed(ratings),
    horizons && monthsText(horizons.toSorted((a, b) => a - b)),
  ];
  const parts = narrowed.filter(Boolean);
  if (!currencies && parts.length === 0) return 'Every cell';
  return [currencies ? listed(currencies) : 'Every currency', ...parts].join(', ');
}

/** `Like USD, less 10%`. */
export function effectText(rule: Rule, base: string): string {
  if (rule.kind === 'fixed') return `Fixed at ${factorText(rule.factor)}`;
  if (rule.kind === 'at-most') return `No milder than ${factorText(rule.factor)}`;
  const addOn = formatValue(rule.addOn, 'confidence');
  if (rule.like === base) return `A break of ${addOn} against ${base}`;
  return `Like ${rule.like}${rule.addOn > 0 ? `, less ${addOn}` : ''}`;
}

export function ruleText(rule: Rule, base: string): string {
  return `${scopeText(rule)}: ${effectText(rule, base)}`;
}
