import { z } from 'zod';
import { CALENDAR_BLOCKS } from '../../extremes/calendar-blocks';
import {
  confidenceField,
  currencyField,
  isoDateField,
  nameField,
  seedField,
  wholeNumberField,
} from '../../fields';
import { PLAN_LIMITS } from '../../plans/limits';
import { drawsField } from '../../plans/limits';
import { planField } from '../../plans/plan';
import { scopeFields, settingsFields } from '../../factors/options';
import { rankedFamiliesField, tailFamilyField } from '../../tails/ranked-families';
import { COMPONENT_FAMILIES, RANKINGS } from '../../tails/choices';
import { option } from '../../option';
import { counted } from '../../document/format';
import { RANKING_LABELS } from '../../tails/labels';
import { MAX_SAMPLE } from '../../file-size';

const tooLarge = 'A value is beyond ±1e60. Rescale the sample.';

const lossesField = option(z.enum(['high', 'low']).default('high'), {
  label: 'Losses are',
  flag: '--losses <end>',
  usage: 'which values are the losses',
  help: 'High for amounts lost, such as claims. Low for results, such as returns or cash flows.',
  names: { high: 'High values', low: 'Low values' },
});
const kindWords = {
  label: 'Kind',
  names: {
    sample: 'A file or pasted cells',
    returns: 'A currency’s daily returns',
    plan: 'A plan’s output',
    mixture: 'Draws from a typed mixture',
  },
};

const sampleSource = z
  .object({
    kind: option(z.literal('sample'), kindWords),
    name: nameField.default('Sample'),
    values: option(
      z
        .array(z.number().min(-1e60, tooLarge).max(1e60, tooLarge))
        .min(1, 'The sample has no values.')
        .max(MAX_SAMPLE, `A sample has ${MAX_SAMPLE.toLocaleString('en')} values at most.`),
      { label: 'Size', write: (values) => counted(values.length, 'value') },
    ),
    dates: option(z.array(isoDateField).optional(), {
      label: 'Dates',
      write: (dates) => `${dates[0]} to ${dates.at(-1)}`,
    }),
    losses: lossesField,
  })
  .refine(({ values, dates }) => !dates || dates.length === values.length, 'Each value needs its date.');

const returnsSource = z.object({
  kind: option(z.literal('returns'), kindWords),
  currency: option(currencyField, {
    label: 'Currency',
    flag: '--currency <code>',
    usage: 'in place of --sample: this currency’s daily returns',
  }),
  base: scopeFields.base,
  side: scopeFields.side,
  keepZeros: settingsFields.keepZeros,
});

/** Draws from the options' `mixture`. */
const mixtureSource = z.object({
  kind: option(z.literal('mixture'), kindWords),
  draws: drawsField,
  losses: lossesField,
});

const planSource = z.object({
  kind: option(z.literal('plan'), kindWords),
  plan: planField,
  output: option(z.string(), {
    label: 'Output',
    flag: '--output <name>',
    usage: 'which output of the plan',
    absent: 'the first',
  }),
  period: option(z.int().min(1).max(PLAN_LIMITS.periods).default(1), {
    label: 'Period',
    flag: '--period <n>',
    usage: 'which period of the plan',
  }),
  draws: drawsField,
});

/** The fields of every kind of source. */
export const sourceFields = { ...sampleSource.shape, ...returnsSource.shape, ...planSource.shape };

function addsUpToOne(parts: { weight: number }[]): boolean {
  return Math.abs(parts.reduce((sum, { weight }) => sum + weight, 0) - 1) < 1e-9;
}

const weightField = option(z.number('Give each row a weight.').gt(0, 'A weight must be above 0.'), {
  label: 'Weight',
  unit: '%',
});

const componentField = z.object({
  weight: weightField,
  family: z.enum(COMPONENT_FAMILIES).default('normal'),
  location: z.number('Give each component a location.').min(-1e60, tooLarge).max(1e60, tooLarge),
  scale: z.number('Give each component a scale.').gt(0, 'A scale must be above 0.').max(1e60, tooLarge),
});

export const tailOptions = z.object({
  source: option(z.discriminatedUnion('kind', [sampleSource, returnsSource, planSource, mixtureSource]), {
    label: 'Sample',
  }),
  /** The window of a currency's returns, or of a dated sample. */
  from: scopeFields.from,
  to: scopeFields.to,
  confidence: confidenceField.default(0.999),
  seed: seedField,
  cut: option(z.number().optional(), {
    label: 'Cut',
    help: 'Where the tail starts for the ranked fits. It lies at the lowest density between two modes, or with one mode at the 85% quantile of the losses.',
    flag: '--cut <value>',
    usage: 'where the tail fits start, in the sample’s units',
    absent: 'automatic',
  }),
  rankBy: option(z.enum(RANKINGS).default('overall'), {
    label: 'Rank by',
    flag: '--rank-by <criterion>',
    usage: 'how tail fits are ranked',
    names: RANKING_LABELS,
  }),
  tailFamily: tailFamilyField.optional(),
  rankedFamilies: rankedFamiliesField,
  threshold: option(z.number().optional(), {
    label: 'Threshold',
    help: 'The value beyond which the generalised Pareto law is fitted. The automatic one gives the best fit to the far tail, as measured by AU².',
    flag: '--threshold <value>',
    usage: 'of the GPD, in the sample’s units',
    absent: 'automatic',
  }),
  block: option(
    z
      .union([z.enum(CALENDAR_BLOCKS), wholeNumberField('The block size', 1, MAX_SAMPLE)], {
        error: 'A block is a year, a month, a week or a whole number of values.',
      })
      .optional(),
    {
      label: 'Block',
      help: 'The GEV is fitted to the worst value of each calendar block. Longer blocks suit the theory better, and leave fewer values.',
      flag: '--block <block>',
      usage: 'year, month, week or a number of values, for the GEV',
      absent: 'chosen from the sample',
    },
  ),
  returnPeriods: option(
    z
      .array(
        z
          .number()
          .gt(1, 'A return period must be above 1.')
          .max(1e6, 'A return period is 1,000,000 at most.'),
      )
      .min(1, 'Give at least one return period.')
      .max(12, 'Give 12 return periods at most.')
      .overwrite((periods) => [...new Set(periods)].sort((a, b) => a - b))
      .default([2, 5, 10, 20, 50, 100]),
    {
      label: 'Return periods',
      flag: '--return-periods <periods>',
      usage: 'in years, or blocks with no dates',
    },
  ),
  runLength: option(z.int().min(0).max(10_000).default(0), {
    label: 'Run length',
    help: 'Declustering: exceedances count as one cluster until this many pass with none, and only each cluster’s peak is fitted. 0 keeps them all.',
    flag: '--run-length <n>',
    usage: 'quiet days, or values, that end a cluster; 0 is no declustering',
  }),
  components: option(z.int().min(1).max(5).default(2), {
    label: 'Fitted components',
    flag: '--components <n>',
    usage: 'of the fitted normal mixture',
  }),
  mixture: option(
    z
      .array(componentField)
      .max(10, 'A mixture has 10 components at most.')
      .refine(addsUpToOne, 'The weights of the components must add up to 100%.')
      .optional(),
    {
      label: 'Typed mixture',
      flag: '--component <law>',
      usage: 'of a typed mixture, as "0.97 normal(0,1)"; can be repeated',
    },
  ),
  shortfallLevels: option(
    z
      .array(z.object({ confidence: confidenceField, weight: weightField }))
      .max(10, 'Combine 10 levels at most.')
      .refine(addsUpToOne, 'The weights of the shortfall levels must add up to 100%.')
      .default([
        { confidence: 0.95, weight: 0.5 },
        { confidence: 0.99, weight: 0.5 },
      ]),
    {
      label: 'Shortfall levels',
      flag: '--shortfall-levels <levels>',
      usage: 'of the combined ES',
      absent: '0.95=0.5,0.99=0.5',
    },
  ),
  dkwError: option(z.number().min(1e-5).max(0.5).default(0.01), {
    label: 'Wanted DKW band',
    help: 'The Dvoretzky-Kiefer-Wolfowitz bound gives the sample size at which the whole empirical distribution function is this close to the true one, with 95% confidence.',
    flag: '--dkw-error <share>',
    usage: 'the wanted half-width of the DKW band',
    unit: '%',
  }),
});

export type TailOptions = z.output<typeof tailOptions>;
export type TailSource = TailOptions['source'];
