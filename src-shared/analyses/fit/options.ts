import { z } from 'zod';
import { currencyField } from '../../fields';
import { scopeFields, settingsFields, stressOptions } from '../../factors/options';
import { option } from '../../option';
import { counted } from '../../document/format';

export const fitOptions = z.strictObject({
  ...scopeFields,
  currency: option(currencyField.optional(), {
    label: 'Currency',
    flag: '--currency <code>',
    usage: 'such as USD; not needed where the data has only one',
  }),
  /** Fitted as it is, in place of a currency's daily returns. */
  sample: option(z.strictObject({ name: z.string(), values: z.array(z.number()) }).optional(), {
    label: 'Sample',
    write: ({ name, values }) => `${name}: ${counted(values.length, 'value')}`,
  }),
  keepZeros: settingsFields.keepZeros,
  bootstrapTests: stressOptions.shape.bootstrapTests,
  resamples: settingsFields.resamples,
  seed: settingsFields.seed,
});
export type FitOptions = z.infer<typeof fitOptions>;
