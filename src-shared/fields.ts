import { z } from 'zod';
import { parseIsoDate } from './dates';
import { InputError } from './errors';
import { option, partOf, ruleOf } from './option';

const DEFAULT_SEED = 20170601;
export const MAX_PATHS = 1_000_000_000;

export const isoDateField = z.string().refine((text) => parseIsoDate(text) !== null, {
  error: ({ input }) => `"${String(input)}" is not a date. Write it as year-month-day, such as 2016-07-31.`,
});

export const currencyField = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{3}$/, {
    error: ({ input }) => `"${String(input)}" is not a currency code. Use three letters, such as USD.`,
  });

const confidenceRange = {
  error: ({ input }: { input?: unknown }): string =>
    `The confidence must lie between 0.5 and 1 (50% and 100%), both excluded; ${String(input)} does not.`,
};
export const confidenceField = option(
  z.number(confidenceRange).gt(0.5, confidenceRange).lt(1, confidenceRange),
  { label: 'Confidence', flag: '--confidence <c>', usage: 'between 0.5 and 1', unit: '%' },
);

/** A whole number within limits, with one message for every way of missing them. */
export function wholeNumberField(what: string, least: number, most: number): z.ZodNumber {
  const error = `${what} must be a whole number from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}.`;
  return z.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

export const seedField = option(
  z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(DEFAULT_SEED),
  { label: 'Seed', flag: '--seed <n>', usage: 'fixes the random numbers', plain: true },
);

export const reasonField = z.string().trim().min(1, 'Give a reason: it is printed in reports.').max(2000);

export const nameField = z
  .string()
  .trim()
  .min(1, 'Give a name.')
  .max(200, 'A name has 200 characters at most.');

/** Names a file's layout and its version. A file written by hand may leave it out. */
export function fileFormatField<Name extends string>(name: Name): z.ZodDefault<z.ZodLiteral<Name>> {
  const error = ({ input }: { input?: unknown }): string =>
    `This file has the format ${JSON.stringify(input)}, where "${name}" is expected.`;
  return z.literal(name, { error }).default(name);
}

/** Validates input from outside, and throws the first fault as an `InputError` that names its field. */
export function parseInput<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const parsed = schema.safeParse(input, {
    // Reached only where a schema has no sentence of its own; zod's wording omits the field.
    error: (issue) => {
      const rule = ruleOf((issue.path ?? []).reduce<z.ZodType | undefined>(partOf, schema));
      if (rule) return rule;
      const fallback = z.config().localeError?.(issue);
      const message = typeof fallback === 'string' ? fallback : (fallback?.message ?? 'Invalid input');
      return issue.path?.length ? `${issue.path.join('.')}: ${message}.` : `${message}.`;
    },
  });
  if (parsed.success) return parsed.data;
  const [{ message, path }] = parsed.error.issues;
  throw new InputError(message, path.join('.') || undefined);
}
