import { z } from 'zod';
import { currencyField } from '../../fields';
import { scopeFields, settingsFields } from '../../factors/options';

export const fitOptions = z.strictObject({
  ...scopeFields,
  /** May be left out where the data has only one. */
  currency: currencyField.optional(),
  /** Fitted as it is, in place of a currency's daily returns. */
  sample: z.strictObject({ name: z.string(), values: z.array(z.number()) }).optional(),
  keepZeros: settingsFields.keepZeros,
  bootstrapTests: z.boolean().default(false),
  resamples: settingsFields.resamples,
  seed: settingsFields.seed,
});
export type FitOptions = z.infer<typeof fitOptions>;
