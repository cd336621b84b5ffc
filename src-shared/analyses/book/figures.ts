import { z } from 'zod';
import { figureField, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { bookOptions } from './options';

export const stored: StoredForm = {
  revision: 1,
  options: bookOptions,
  result: z.object({
    base: z.string(),
    deals: rowsOf({ name: z.string(), required: figureField, headroom: figureField }),
  }),
  rowKeys: ['name', 'currency'],
  figures: {
    '{deals,exposures,sharedObligors,spotDate}': STRICT,
    '**.{reason,guaranteeReason,ownSource,doubt,lacks}': null,
  },
  upgrades: [],
  corrections: [],
};
