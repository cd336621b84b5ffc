import { z } from 'zod';
import { counted, listed } from '../document/format';
import {
  currencyField,
  fileFormatField,
  nameField,
  parseInput,
  reasonField,
  wholeNumberField,
} from '../fields';
import {
  inputText,
  isPercentage,
  percentText,
  POOL_INPUTS,
  type PoolInput,
  type PoolInputName,
} from './inputs';
import { withReport } from './servicer-ratios';
import { servicerReportSchema, type ServicerReport } from './servicer-report';
import { declarationOf, option, partOf } from '../option';
import { InputError } from '../errors';

const LIMITS = { share: 1, yearly: 1, times: 50, days: 1000 };

function numberField(what: string): z.ZodNumber {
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

const factorRange = 'A stress factor must be above 0 and at most 1: 0.8 means that a fifth can be lost.';
const factorField = z.number(factorRange).positive(factorRange).max(1, factorRange);

const maturityField = wholeNumberField('The maturity in months', 1, 60);

/** Figures set by judgement. They name what they were set for, so that they cannot pass to anything else. */
const fxOverrideSchema = z.strictObject({
  base: currencyField,
  currency: currencyField,
  /** What the factors hold for: the pool's own when absent. */
  rating: ratingField.optional(),
  maturityMonths: option(maturityField.optional(), { label: 'Maturity', unit: 'months' }),
  spot: numberField('The spot rate').min(1e-12, 'The spot rate must be above zero.').optional(),
  depreciationFactor: factorField.optional(),
  appreciationFactor: factorField.optional(),
  reason: reasonField,
});
export type FxOverride = z.infer<typeof fxOverrideSchema>;

/** A pool of trade receivables. Ratios, rates and fees are shares: 0.025 is 2.5%. */
export const transactionSchema = z
  .strictObject(
    {
      format: fileFormatField('tailmark-transaction/1'),
      name: nameField.default('Unnamed pool'),
      example: option(z.boolean().optional(), { label: 'Made-up example' }),
      currency: currencyField,
      outstanding: option(
        numberField('The outstanding amount')
          .positive('The outstanding amount must be above zero.')
          .max(1e18, 'The outstanding amount is too large.'),
        { label: 'Outstanding amount' },
      ),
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
      fxOverride: option(fxOverrideSchema.optional(), { label: 'FX override' }),
      /** Kept as the source of the ratios above, which are what counts. */
      servicerReport: option(servicerReportSchema.optional(), {
        label: 'Servicer report',
        write: ({ source, months }) => `${source}, ${counted(months.length, 'month')}`,
      }),
    },
    {
      // A misspelt optional field would otherwise count as zero.
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? `A transaction has no field ${listed(
              issue.keys.map((key) => `"${key}"`),
              'or',
            )}. Check the spelling.`
          : 'A transaction is a set of named fields, such as "currency" and "outstanding".',
    },
  )
  .refine(({ dilutionSpike, dilutionRatio }) => dilutionSpike >= dilutionRatio, {
    path: ['dilutionSpike'],
    error: 'Dilution spike is the highest dilution ratio, so it cannot be below the average one.',
  });

export type Transaction = z.infer<typeof transactionSchema>;

/**
 * Takes the transaction itself, or a document that holds it as `transaction`, such as a run's options.
 * With a servicer report, its ratios replace the transaction's, which may then be left out.
 */
export function parseTransaction(json: unknown, report?: ServicerReport): Transaction {
  const pool = typeof json === 'object' && json !== null && 'transaction' in json ? json.transaction : json;
  try {
    return parseInput(transactionSchema, report ? withReport(Object(pool), report) : pool);
  } catch (error) {
    if (!(error instanceof InputError) || !error.field) throw error;
    const given: unknown = Object(pool)[error.field];
    const isShare = declarationOf(partOf(transactionSchema, error.field))?.unit === '%';
    if (!isShare || typeof given !== 'number' || given < 1) throw error;
    const advice = `In a file, ${given}% is written ${Number((given / 100).toPrecision(12))}.`;
    throw new InputError(`${error.message} ${advice}`, error.field);
  }
}
