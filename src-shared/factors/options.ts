import { z } from 'zod';
import {
  confidenceField,
  currencyField,
  isoDateField,
  MAX_PATHS,
  reasonField,
  seedField,
  wholeNumberField,
} from '../fields';
import { SIDES } from '../rates/series';
import { evidenceField } from './evidence/evidence';
import { DEFAULT_RATING_SCALE, ratingScaleField } from './rating-scale';

export const DEFAULT_HORIZONS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
export const MAX_HORIZON = 60;
export const DEFAULT_METHODS = ['bestfit', 'exact', 'gev', 'pot', 'historical'];
/** The methodology's own method. */
export const DEFAULT_ADOPTED_METHOD = 'bestfit';
export const EVT_CONVENTIONS = ['standard', 'direct'] as const;
export const GARCH_STARTS = ['cycle', 'today'] as const;

function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

function numberBetween(what: string, least: number, most: number): z.ZodNumber {
  const error = `${what} must be a number from ${least} to ${most}.`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

export const horizonField = wholeNumberField('A horizon, in months,', 1, MAX_HORIZON);

const horizonsField = z
  .array(horizonField)
  .min(1, 'Choose at least one horizon.')
  .overwrite((horizons) => distinct(horizons).sort((a, b) => a - b));

const currenciesField = z.array(currencyField).min(1, 'Choose at least one currency.').overwrite(distinct);

/** Method ids are checked when a run starts, since the methods are found by their files. */
export const methodsField = z
  .array(z.string().trim())
  .min(1, 'Choose at least one method.')
  .overwrite(distinct);

const blockSizeField = wholeNumberField('The block size', 2, 10_000);
// Screens take it as a percentage, and the command line as a share.
const THRESHOLD_RANGE =
  'The threshold, a quantile of the losses, must be a number from 0.5 to 0.999 (50% to 99.9%).';
const thresholdField = z.number(THRESHOLD_RANGE).min(0.5, THRESHOLD_RANGE).max(0.999, THRESHOLD_RANGE);

/** Which rates an analysis reads. Spread it into that analysis's options. */
export const scopeFields = {
  base: currencyField.default('EUR'),
  from: isoDateField.optional(),
  to: isoDateField.optional(),
  side: z.enum(SIDES, 'The side must be depreciation or appreciation.').default('depreciation'),
};

/** What tunes the stress methods. Spread it into the options of any analysis that calls one. */
export const settingsFields = {
  paths: wholeNumberField('The number of paths', 100, MAX_PATHS).default(1_000_000),
  /** In place of `paths`: simulate until each 95% interval is within this much of its factor. */
  precision: numberBetween('The precision', 0.00001, 0.1).optional(),
  seed: seedField,
  daysPerMonth: wholeNumberField('The days per month', 1, 31).default(30),
  keepZeros: z.boolean().default(false),
  blockSize: blockSizeField.default(30),
  threshold: thresholdField.default(0.85),
  evtConvention: z.enum(EVT_CONVENTIONS, 'The convention must be standard or direct.').default('standard'),
  /** Block-bootstrap intervals for `gev` and `pot`. */
  evtIntervals: z.boolean().default(false),
  /** A bootstrap interval for `bestfit` that covers the error of its fitted parameters. */
  parameterUncertainty: z.boolean().default(false),
  /** How many samples each bootstrap draws. */
  resamples: wholeNumberField('The number of bootstrap samples', 40, 10_000).default(200),
  garchStart: z.enum(GARCH_STARTS, 'The GARCH start must be cycle or today.').default('cycle'),
};

const settingsSchema = z.object(settingsFields);

export type MethodSettings = z.infer<typeof settingsSchema> & {
  /** The family of the daily returns, in place of the one that the tests vote for. */
  family?: string;
};

/** The settings among wider options, with the defaults for those that are missing. */
export function methodSettings(options: Partial<MethodSettings> = {}): MethodSettings {
  return { ...settingsSchema.parse(options), family: options.family };
}

/** With several methods, each cell takes the most prudent: the lowest factor. */
export const adoptionField = z.strictObject({ methods: methodsField, reason: reasonField });

const currencyChoicesField = z.strictObject({
  family: z.strictObject({ id: z.string(), reason: reasonField }).optional(),
  blockSize: blockSizeField.optional(),
  threshold: thresholdField.optional(),
  adoption: adoptionField.optional(),
});
export type CurrencyChoices = z.infer<typeof currencyChoicesField>;

/** Which factors are wanted. A backtest asks in the same words. */
export const requestFields = {
  ...scopeFields,
  /** Every currency in the data when absent. */
  currencies: currenciesField.optional(),
  horizons: horizonsField.default(DEFAULT_HORIZONS),
  /** Give this or `rating`; `confidenceOf` reads them. */
  confidence: confidenceField.optional(),
  rating: z.string().trim().optional(),
  ratingScale: ratingScaleField.default(DEFAULT_RATING_SCALE),
  methods: methodsField.default(DEFAULT_METHODS),
};

export const stressOptions = z.strictObject({
  ...requestFields,
  ...settingsFields,
  /** Parametric-bootstrap p-values for the law of the daily returns. */
  bootstrapTests: z.boolean().default(false),
  adoption: adoptionField.optional(),
  /** A backtest of the team's own, which the summary cites in place of the reference one. */
  evidence: evidenceField.optional(),
  /** By currency. */
  choices: z.record(currencyField, currencyChoicesField).default({}),
});
export type StressOptions = z.infer<typeof stressOptions>;

/** A study's settings with one currency's own choices laid over them. */
export function settingsFor(options: StressOptions, currency: string): MethodSettings {
  const own: CurrencyChoices = options.choices[currency] ?? {};
  return methodSettings({
    ...options,
    blockSize: own.blockSize ?? options.blockSize,
    threshold: own.threshold ?? options.threshold,
    family: own.family?.id,
  });
}

/**
 * The methods whose lowest factor is adopted for a currency. A run that adopts nothing and leaves
 * out the methodology's own method shows its first method instead, and its summary says so.
 */
export function adoptedMethods(options: StressOptions, currency?: string): string[] {
  const adoption =
    (currency === undefined ? undefined : options.choices[currency]?.adoption) ?? options.adoption;
  if (adoption) return adoption.methods;
  return [options.methods.includes(DEFAULT_ADOPTED_METHOD) ? DEFAULT_ADOPTED_METHOD : options.methods[0]];
}
