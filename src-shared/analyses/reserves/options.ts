import { z } from 'zod';
import { confidenceField } from '../../fields';
import { scopeFields, stressOptions } from '../../factors/options';
import { CRITERIA_2017, criteriaSchema } from '../../deals/criteria';
import { transactionSchema } from '../../deals/transaction';
import { option } from '../../option';

/** How a stress run finds a factor. The pool itself decides the currency, the horizon and the rating. */
export const fxSettingsSchema = z.object(
  stressOptions.omit({
    currencies: true,
    from: true,
    to: true,
    horizons: true,
    side: true,
    confidence: true,
    rating: true,
    bootstrapTests: true,
  }).shape,
);
export type FxSettings = z.infer<typeof fxSettingsSchema>;

export const reservesOptions = z.strictObject({
  transaction: option(transactionSchema, { label: 'Transaction' }),
  criteria: option(criteriaSchema.default(CRITERIA_2017), {
    label: 'Criteria',
    write: ({ name, version }) => `${name}, version ${version}`,
  }),
  from: scopeFields.from,
  to: scopeFields.to,
  /** The options of a stress run fit here as they are; its window goes in `from` and `to`. */
  stress: option(fxSettingsSchema.prefault({}), { label: 'FX stress' }),
  /** The run that `stress` was copied from, for the record only. */
  stressRun: option(z.number().int().positive().optional(), { label: 'Copied from stress run', plain: true }),
  /** For the FX step, in place of the confidence that the pool's rating stands for. */
  confidence: confidenceField.optional(),
});
export type ReservesOptions = z.infer<typeof reservesOptions>;
