import { z } from 'zod';
import { confidenceField } from '../../fields';
import { scopeFields, stressOptions } from '../../factors/options';
import { CRITERIA_2017, criteriaSchema } from '../../deals/criteria';
import { transactionSchema } from '../../deals/transaction';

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
  transaction: transactionSchema,
  criteria: criteriaSchema.default(CRITERIA_2017),
  from: scopeFields.from,
  to: scopeFields.to,
  /** The options of a stress run fit here as they are; its window goes in `from` and `to`. */
  stress: fxSettingsSchema.prefault({}),
  /** The run that `stress` was copied from, for the record only. */
  stressRun: z.number().int().positive().optional(),
  /** For the FX step, in place of the confidence that the pool's rating stands for. */
  confidence: confidenceField.optional(),
});
export type ReservesOptions = z.infer<typeof reservesOptions>;
