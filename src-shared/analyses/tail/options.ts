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
import { planSchema } from '../../plans/plan';
import { scopeFields } from '../../factors/options';
import { rankedFamiliesField, tailFamilyField } from '../../tails/ranked-families';
import { COMPONENT_FAMILIES, RANKINGS } from '../../tails/choices';

const MAX_SAMPLE = 2_000_000;

const tooLarge = 'A value is beyond ±1e60. Rescale the sample.';

const lossesField = z.enum(['high', 'low'], 'Losses are either the high or the low values.').default('high');

const sampleSource = z
  .object({
    kind: z.literal('sample'),
    name: nameField.default('Sample'),
    values: z
      .array(z.number().min(-1e60, tooLarge).max(1e60, tooLarge))
      .min(1, 'The sample has no values.')
      .max(MAX_SAMPLE, `A sample has ${MAX_SAMPLE.toLocaleString('en')} values at most.`),
    dates: z.array(isoDateField).optional(),
    losses: lossesField,
  })
  .refine(({ values, dates }) => !dates || dates.length === values.length, 'Each value needs its date.');

const returnsSource = z.object({
  kind: z.literal('returns'),
  currency: currencyField,
  base: scopeFields.base,
  side: scopeFields.side,
  keepZeros: z.boolean().default(false),
});

/** Draws from the options' `mixture`. */
const mixtureSource = z.object({ kind: z.literal('mixture'), draws: drawsField, losses: lossesField });

const planSource = z.object({
  kind: z.literal('plan'),
  plan: planSchema,
  output: z.string(),
  /** From 1. */
  period: wholeNumberField('The period', 1, PLAN_LIMITS.periods).default(1),
  draws: drawsField,
});

function addsUpToOne(parts: { weight: number }[]): boolean {
  return Math.abs(parts.reduce((sum, { weight }) => sum + weight, 0) - 1) < 1e-9;
}

const weightField = z.number('Give each row a weight.').gt(0, 'A weight must be above 0.');

const componentField = z.object({
  weight: weightField,
  family: z.enum(COMPONENT_FAMILIES).default('normal'),
  location: z.number('Give each component a location.').min(-1e60, tooLarge).max(1e60, tooLarge),
  scale: z.number('Give each component a scale.').gt(0, 'A scale must be above 0.').max(1e60, tooLarge),
});

const dkwRange = 'The wanted error must lie between 0.001% and 50%.';

export const tailOptions = z.object({
  source: z.discriminatedUnion('kind', [sampleSource, returnsSource, planSource, mixtureSource]),
  /** The window of a currency's returns, or of a dated sample. */
  from: scopeFields.from,
  to: scopeFields.to,
  confidence: confidenceField.default(0.999),
  seed: seedField,
  /** In the sample's units, like `threshold` and `mixture`. Found from the density when absent. */
  cut: z.number('The cut must be a number.').optional(),
  rankBy: z.enum(RANKINGS, `Rank by one of ${RANKINGS.join(', ')}.`).default('overall'),
  /** Used in place of the family ranked first. */
  tailFamily: tailFamilyField.optional(),
  rankedFamilies: rankedFamiliesField,
  /** Used in place of the automatic threshold. */
  threshold: z.number('The threshold must be a number.').optional(),
  /** A calendar block, or a number of values. Chosen from the sample when absent. */
  block: z
    .union([z.enum(CALENDAR_BLOCKS), wholeNumberField('The block size', 1, MAX_SAMPLE)], {
      error: 'A block is a year, a month, a week or a whole number of values.',
    })
    .optional(),
  /** In years for a dated sample, else in blocks. */
  returnPeriods: z
    .array(
      z.number().gt(1, 'A return period must be above 1.').max(1e6, 'A return period is 1,000,000 at most.'),
    )
    .min(1, 'Give at least one return period.')
    .max(12, 'Give 12 return periods at most.')
    .overwrite((periods) => [...new Set(periods)].sort((a, b) => a - b))
    .default([2, 5, 10, 20, 50, 100]),
  /** In days for a dated sample, else in values. 0 is no declustering. */
  runLength: wholeNumberField('The run length', 0, 10_000).default(0),
  components: wholeNumberField('The number of components', 1, 5).default(2),
  mixture: z
    .array(componentField)
    .max(10, 'A mixture has 10 components at most.')
    .refine(addsUpToOne, 'The weights of the components must add up to 100%.')
    .optional(),
  shortfallLevels: z
    .array(z.object({ confidence: confidenceField, weight: weightField }))
    .max(10, 'Combine 10 levels at most.')
    .refine(addsUpToOne, 'The weights of the shortfall levels must add up to 100%.')
    .default([
      { confidence: 0.95, weight: 0.5 },
      { confidence: 0.99, weight: 0.5 },
    ]),
  dkwError: z.number(dkwRange).min(1e-5, dkwRange).max(0.5, dkwRange).default(0.01),
});

export type TailOptions = z.output<typeof tailOptions>;
export type TailSource = TailOptions['source'];
