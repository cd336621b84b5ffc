import { z } from 'zod';
import { counted } from '../../document/format';
import { horizonField, scopeFields } from '../../factors/options';
import { currencyField, isoDateField } from '../../fields';
import { policyField } from '../../grid/policy';
import { gridFactorField } from '../../grid/rules';
import { option } from '../../option';
import { SIDES } from '../../rates/series';

const cellField = z.object({
  currency: currencyField,
  side: z.enum(SIDES),
  horizon: horizonField,
  factor: gridFactorField.nullable(),
});

export const monitorOptions = z.strictObject({
  grid: option(z.string().max(400), { label: 'Grid' }),
  base: scopeFields.base,
  rating: option(z.string().trim(), {
    label: 'Rating',
    flag: '--rating <name>',
    usage: 'the rating to watch',
    absent: 'AA',
  }),
  /** The grid's, at that rating. */
  cells: option(z.array(cellField).min(1), {
    label: 'Factors',
    write: ({ length }) => counted(length, 'factor'),
  }),
  since: option(isoDateField, {
    label: 'Since',
    flag: '--since <date>',
    usage: 'count windows that end after this date',
    absent: 'the grid’s effective date',
  }),
  to: scopeFields.to,
  amberAt: policyField.shape.amberAt,
});
export type MonitorOptions = z.infer<typeof monitorOptions>;
