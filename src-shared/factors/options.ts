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
import { SIDES, type Side } from '../rates/series';
import { evidenceField } from './evidence/evidence';
import { DEFAULT_CONFIDENCE, DEFAULT_RATING_SCALE, ratingScaleField } from './rating-scale';
import { MAX_HORIZON, readHorizons, writeHorizons } from './horizons';
import { numberText, option } from '../option';
import { familyLabel } from '../distributions/families';
import { PEER_GROUPS, readGroupEdits, writeGroupEdits } from '../peers/groups';

export const DEFAULT_HORIZONS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
export const DEFAULT_METHODS = ['bestfit', 'exact', 'gev', 'pot', 'historical'];
/** These draw on peers, and so have a factor for a currency with no usable quotes. */
export const PEER_METHODS = ['peers', 'credibility'];
/** The methodology's own method. */
export const DEFAULT_ADOPTED_METHOD = 'bestfit';

function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

export const horizonField = wholeNumberField('A horizon, in months,', 1, MAX_HORIZON);

const horizonsField = z
  .array(horizonField)
  .min(1, 'Choose at least one horizon.')
  .overwrite((horizons) => distinct(horizons).sort((a, b) => a - b));

const currenciesField = z.array(currencyField).min(1, 'Choose at least one currency.').overwrite(distinct);

/** Method ids are checked when a run starts, since the methods are found by their files. */
export const methodsField = option(
  z.array(z.string().trim()).min(1, 'Choose at least one method.').overwrite(distinct),
  { label: 'Methods', names: 'of the stress methods' },
);

const blockSizeField = option(z.int().min(2).max(10_000), {
  label: 'Block size',
  flag: '--block-size <n>',
  usage: 'losses in a block, for gev',
});
const thresholdField = option(z.number().min(0.5).max(0.999), {
  label: 'Threshold',
  flag: '--threshold <quantile>',
  usage: 'the quantile above which pot fits',
  unit: '%',
});

const groupsField = z.record(
  currencyField,
  z.enum([...PEER_GROUPS, 'none'], 'A group is advanced, emerging, frontier or none.'),
);

/** Which rates an analysis reads. Spread it into that analysis's options. */
export const scopeFields = {
  base: option(currencyField.default('EUR'), {
    label: 'Base',
    flag: '--base <code>',
    usage: 'the currency that values are measured in',
  }),
  from: option(isoDateField.optional(), {
    label: 'From',
    flag: '--from <date>',
    usage: 'the first date of the window, as 1999-01-04',
  }),
  to: option(isoDateField.optional(), {
    label: 'To',
    flag: '--to <date>',
    usage: 'the last date of the window, included',
  }),
  side: option(z.enum(SIDES).default('depreciation'), {
    label: 'Side',
    flag: '--side <side>',
    usage: 'which move is the loss',
  }),
};

/** What decides a stress method's factor, without the intervals around it. */
export const calibrationFields = {
  paths: option(z.int().min(100).max(MAX_PATHS).default(1_000_000), {
    label: 'Paths',
    flag: '--paths <n>',
    usage: 'paths to simulate',
  }),
  precision: option(z.number().min(0.00001).max(0.1).optional(), {
    label: 'Precision (±)',
    flag: '--precision <margin>',
    usage: 'in place of --paths: simulate until each factor is this precise, as 0.001',
    conflicts: ['paths'],
  }),
  seed: seedField,
  daysPerMonth: option(z.int().min(1).max(31).default(30), {
    label: 'Days per month',
    flag: '--days-per-month <n>',
    usage: 'daily draws in a simulated month',
  }),
  keepZeros: option(z.boolean().default(false), {
    label: 'Keep daily returns of zero',
    flag: '--keep-zeros',
  }),
  blockSize: blockSizeField.default(30),
  threshold: thresholdField.default(0.85),
  evtConvention: option(z.enum(['standard', 'direct']).default('standard'), {
    label: 'Convention',
    flag: '--evt-convention <name>',
    usage: 'how gev and pot give a factor',
    help: 'Standard gives exp(-Q), where Q is the quantile of one loss. Direct, for comparison with older figures, gives 1 - Q, where Q is the quantile of the fitted law itself.',
  }),
  garchStart: option(z.enum(['cycle', 'today']).default('cycle'), {
    label: 'GARCH paths start from',
    flag: '--garch-start <start>',
    usage: 'the volatility that GARCH paths start from',
    help: 'The cycle: a volatility drawn from the whole window, so the factor holds at any time. Today: the volatility at the last quote.',
    names: { cycle: 'The cycle' },
  }),
  groups: option(groupsField.optional(), {
    label: 'Changes to the peer groups',
    flag: '--groups <edits>',
    usage: 'move currencies between the groups of peers, as NGN=emerging,TRY=frontier,ISK=none',
    absent: 'the default groups',
    read: readGroupEdits,
    write: writeGroupEdits,
  }),
};

/** What tunes the stress methods. Spread it into the options of any analysis that calls one. */
export const settingsFields = {
  ...calibrationFields,
  evtIntervals: option(z.boolean().default(false), {
    label: 'Intervals for GEV and POT',
    flag: '--evt-intervals',
    usage: 'add block-bootstrap intervals to gev and pot',
  }),
  parameterUncertainty: option(z.boolean().default(false), {
    label: 'Parameter uncertainty of Best fit',
    flag: '--parameter-uncertainty',
    usage: 'add a bootstrap interval for the fitted parameters to bestfit',
  }),
  resamples: option(z.int().min(40).max(10_000).default(200), {
    label: 'Bootstrap samples',
    flag: '--resamples <n>',
    usage: 'samples in each bootstrap',
  }),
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

/** A backtest of the team's own, which the summary cites in place of the reference one. */
const citedField = option(evidenceField.optional(), {
  label: 'Evidence cited',
  write: ({ source }) => source,
});

/** With several methods, each cell takes the most prudent: the lowest factor. */
export const adoptionField = option(
  z.strictObject({ methods: methodsField, reason: reasonField, evidence: citedField }),
  { label: 'Adoption' },
);
export type Adoption = z.infer<typeof adoptionField>;

const tuningFields = {
  family: option(z.strictObject({ id: z.string(), reason: reasonField }).optional(), {
    label: 'Family',
    write: ({ id, reason }) => `${familyLabel(id)} (${reason})`,
  }),
  blockSize: blockSizeField.optional(),
  threshold: thresholdField.optional(),
};

const sideChoicesField = z.strictObject({
  ...tuningFields,
  blockSizeReason: option(reasonField.optional(), { label: 'Reason for the block size' }),
  thresholdReason: option(reasonField.optional(), { label: 'Reason for the threshold' }),
});
export type SideChoices = z.infer<typeof sideChoicesField>;

/** A family, block size or threshold at the top holds for both sides, unless a side has its own. */
const currencyChoicesField = z.strictObject({
  ...tuningFields,
  depreciation: option(sideChoicesField.optional(), { label: 'For depreciation' }),
  appreciation: option(sideChoicesField.optional(), { label: 'For appreciation' }),
  /** Whose factors it takes. Which pool it is a member of is for `groups` to say. */
  group: option(z.enum(PEER_GROUPS).optional(), { label: 'Peer group' }),
  adoption: adoptionField.optional(),
});
export type CurrencyChoices = z.infer<typeof currencyChoicesField>;

/** Which factors are wanted. A backtest asks in the same words. */
export const requestFields = {
  ...scopeFields,
  currencies: option(currenciesField.optional(), {
    label: 'Currencies',
    flag: '--currency <codes>',
    usage: 'such as USD,GBP',
    absent: 'every currency in the data',
  }),
  horizons: option(horizonsField.default(DEFAULT_HORIZONS), {
    label: 'Horizons (months)',
    flag: '--horizons <months>',
    usage: 'in months, as 1-12 or 1,3,6',
    read: readHorizons,
    write: writeHorizons,
  }),
  /** Give this or `rating`; `confidenceOf` reads them. */
  confidence: option(confidenceField.optional(), { absent: String(DEFAULT_CONFIDENCE) }),
  rating: option(z.string().trim().optional(), {
    label: 'Rating',
    flag: '--rating <rating>',
    usage: 'a confidence by its name in the rating scale, such as AA',
  }),
  ratingScale: option(ratingScaleField.default(DEFAULT_RATING_SCALE), {
    label: 'Rating scale',
    flag: '--rating-scale <scale>',
    usage: 'your own scale, as AAA=0.99995,AA=0.99985',
    write: (scale) =>
      scale
        .map(
          ({ rating, confidence, example }) =>
            `${rating} ${numberText(confidence, { unit: '%' })}${example ? ' (example)' : ''}`,
        )
        .join(', '),
  }),
  methods: option(methodsField.default(DEFAULT_METHODS), {
    flag: '--method <ids>',
    usage: 'the methods to run',
  }),
};

export const stressOptions = z.strictObject({
  ...requestFields,
  ...settingsFields,
  bootstrapTests: option(z.boolean().default(false), {
    label: 'p-values that allow for the fitting',
    flag: '--bootstrap-tests',
    usage: 'add parametric-bootstrap p-values for the best fit',
  }),
  adoption: adoptionField.optional(),
  /** For an adoption that cites none. */
  evidence: citedField,
  choices: option(z.record(currencyField, currencyChoicesField).default({}), {
    label: 'Choices by currency',
  }),
});
export type StressOptions = z.infer<typeof stressOptions>;

/** One currency's choices as they hold for the side that is asked about. */
export function choicesFor(
  { choices, side }: Pick<StressOptions, 'choices' | 'side'>,
  currency: string,
): Omit<CurrencyChoices, Side> & SideChoices {
  const { depreciation, appreciation, ...both } = choices[currency] ?? {};
  return { ...both, ...{ depreciation, appreciation }[side] };
}

export function adoptionFor(
  options: Pick<StressOptions, 'choices' | 'adoption'>,
  currency?: string,
): Adoption | undefined {
  return (currency === undefined ? undefined : options.choices[currency]?.adoption) ?? options.adoption;
}

/** A study's settings with one currency's own choices laid over them. */
export function settingsFor(options: StressOptions, currency: string): MethodSettings {
  const own = choicesFor(options, currency);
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
export function adoptedMethods(
  options: Pick<StressOptions, 'methods' | 'adoption' | 'choices'>,
  currency?: string,
): string[] {
  const adoption = adoptionFor(options, currency);
  if (adoption) return adoption.methods;
  return [options.methods.includes(DEFAULT_ADOPTED_METHOD) ? DEFAULT_ADOPTED_METHOD : options.methods[0]];
}
