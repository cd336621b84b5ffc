import { z } from 'zod';
import { counted, listed } from '../document/format';
import { InputError } from '../errors';
import { parseInput, wholeNumberField } from '../fields';
import { declarationOf, option, partOf } from '../option';
import {
  inputText,
  isPercentage,
  percentText,
  POOL_INPUTS,
  type PoolInput,
  type PoolInputName,
} from './inputs';
import { servicerReportSchema } from './servicer-report';

const LIMITS = { share: 1, yearly: 1, times: 50, days: 1000 };

export function numberField(what: string): z.ZodNumber {
  return z.number({
    error: ({ input }) =>
      input == null ? `${what} is missing.` : `${what} must be a number, not ${JSON.stringify(input)}.`,
  });
}

function poolField(name: PoolInputName): z.ZodNumber {
  const { label, unit, least = 0 }: PoolInput = POOL_INPUTS[name];
  const tooLarge = ({ input }: { input?: unknown }): string =>
    isPercentage(unit)
      ? `${label} is ${percentText(Number(input))}, and must be under 100%.`
      : `${label} is ${String(input)}, and must be under ${LIMITS[unit]}.`;
  const field = numberField(label).lt(LIMITS[unit], { error: tooLarge });
  return isPercentage(unit)
    ? option(field.min(least, `${label} cannot be below ${inputText(name, least)}.`), { label, unit: '%' })
    : option(field.positive(`${label} must be above zero.`), {
        label,
        unit: unit === 'days' ? unit : undefined,
      });
}

export const ratingField = z
  .string({ error: 'Give a rating, such as AA.' })
  .trim()
  .min(1, 'Give a rating, such as AA.')
  .max(20, 'A rating has 20 characters at most.');

export const maturityField = wholeNumberField('The maturity in months', 1, 60);

/** What the criteria read of a deal, whatever its currencies. */
export const termFields = {
  rating: ratingField,
  maturityMonths: option(maturityField, { label: 'Maturity', unit: 'months' }),
  lossRatio: poolField('lossRatio'),
  lossHorizonRatio: poolField('lossHorizonRatio'),
  defaultVolatility: poolField('defaultVolatility'),
  lossFloor: poolField('lossFloor'),
  dilutionRatio: poolField('dilutionRatio'),
  dilutionSpike: poolField('dilutionSpike'),
  dilutionVolatility: poolField('dilutionVolatility'),
  dilutionHorizonRatio: poolField('dilutionHorizonRatio'),
  unstressedDilution: poolField('unstressedDilution').default(0),
  dso: poolField('dso'),
  baseRate: poolField('baseRate'),
  margin: poolField('margin'),
  rateStress: poolField('rateStress').nullish(),
  /** The pool's own when absent. */
  rateStressRating: option(ratingField.optional(), { label: 'Rate stress set for' }),
  servicerFee: poolField('servicerFee'),
  backupServicerFee: poolField('backupServicerFee'),
  trusteeFee: poolField('trusteeFee'),
  otherFees: poolField('otherFees'),
  creditDiscount: poolField('creditDiscount').default(0),
  /** Kept as the source of the ratios above, which are what counts. */
  servicerReport: option(servicerReportSchema.optional(), {
    label: 'Servicer report',
    write: ({ source, months }) => `${source}, ${counted(months.length, 'month')}`,
  }),
};
export type Terms = z.infer<z.ZodObject<typeof termFields>>;

/** What a deal has in place, and the methodology that it is held to. */
export const coverFields = {
  methodology: option(
    z
      .string('Name the methodology, such as Fitch.')
      .trim()
      .min(1, 'Name the methodology, such as Fitch.')
      .max(200),
    { label: 'Methodology' },
  ),
  availableEnhancement: option(
    numberField('The available enhancement')
      .min(0, 'The available enhancement cannot be negative.')
      .max(1, {
        error: ({ input }) =>
          `The available enhancement is ${percentText(Number(input))}, and cannot be over 100%.`,
      }),
    { label: 'Available enhancement', unit: '%' },
  ),
  guaranteeInPlace: option(
    numberField('The guarantee in place')
      .min(0, 'The guarantee in place cannot be negative.')
      .max(1e18, 'The guarantee in place is too large.')
      .optional(),
    { label: 'Guarantee in place' },
  ),
};

export const SPIKE_RULE: [(terms: Terms) => boolean, { path: string[]; error: string }] = [
  ({ dilutionSpike, dilutionRatio }) => dilutionSpike >= dilutionRatio,
  {
    path: ['dilutionSpike'],
    error: 'Dilution spike is the highest dilution ratio, so it cannot be below the average one.',
  },
];

/** A misspelt optional field would otherwise count as zero. */
export function spelling(what: string, examples: string): z.core.$ZodObjectParams {
  return {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `${what} has no field ${listed(
            issue.keys.map((key) => `"${key}"`),
            'or',
          )}. Check the spelling.`
        : `${what} is a set of named fields, such as ${examples}.`,
  };
}

/** As `parseInput`, with advice where a percentage was written in place of a share. */
export function parseTerms<Value>(schema: z.ZodType<Value>, json: unknown): Value {
  try {
    return parseInput(schema, json);
  } catch (error) {
    if (!(error instanceof InputError) || !error.field) throw error;
    const given: unknown = Object(json)[error.field];
    const isShare = declarationOf(partOf(schema, error.field))?.unit === '%';
    if (!isShare || typeof given !== 'number' || given < 1) throw error;
    const advice = `In a file, ${given}% is written ${Number((given / 100).toPrecision(12))}.`;
    throw new InputError(`${error.message} ${advice}`, error.field);
  }
}
