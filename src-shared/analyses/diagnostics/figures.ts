import { z } from 'zod';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { diagnosticsOptions } from './options';

export const stored: StoredForm = {
  revision: 1,
  options: diagnosticsOptions,
  result: z.object({ currency: z.string(), factors: rowsOf({ method: z.string(), factor: figureField }) }),
  rowKeys: ['horizon', 'method', 'family', 'at', 'date', 'paths'],
  figures: {
    '{confidence,first,last,counts,factors,worst}': STRICT,
    '{fit,tails,assumptions,comparisons}': FITTED,
    ...FIT_FIGURES,
  },
  upgrades: [],
  corrections: [],
};
