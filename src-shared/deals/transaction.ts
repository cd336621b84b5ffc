import { z } from 'zod';
import { currencyField, fileFormatField, nameField, reasonField } from '../fields';
import { withReport } from './servicer-ratios';
import type { ServicerReport } from './servicer-report';
import { option } from '../option';
import {
  coverFields,
  maturityField,
  numberField,
  parseTerms,
  ratingField,
  spelling,
  SPIKE_RULE,
  termFields,
} from './terms';

const factorRange = 'A stress factor must be above 0 and at most 1: 0.8 means that a fifth can be lost.';
const factorField = z.number(factorRange).positive(factorRange).max(1, factorRange);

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

/** A deal of one currency that finds its own factors, in place of a grid's. Ratios, rates and fees are shares: 0.025 is 2.5%. */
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
      ...termFields,
      fxOverride: option(fxOverrideSchema.optional(), { label: 'FX override' }),
      /** What the book needs of it. The reserves read none of these. */
      methodology: coverFields.methodology.optional(),
      availableEnhancement: coverFields.availableEnhancement.optional(),
      guaranteeInPlace: coverFields.guaranteeInPlace,
    },
    spelling('A transaction', '"currency" and "outstanding"'),
  )
  .refine(...SPIKE_RULE);

export type Transaction = z.infer<typeof transactionSchema>;

/**
 * Takes the transaction itself, or a document that holds it as `transaction`, such as a run's options.
 * With a servicer report, its ratios replace the transaction's, which may then be left out.
 */
export function parseTransaction(json: unknown, report?: ServicerReport): Transaction {
  const pool = typeof json === 'object' && json !== null && 'transaction' in json ? json.transaction : json;
  return parseTerms(transactionSchema, report ? withReport(Object(pool), report) : pool);
}
