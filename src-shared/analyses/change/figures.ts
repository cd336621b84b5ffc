import { z } from 'zod';
import { figureField, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { changeOptions } from './options';

export const stored: StoredForm = {
  revision: 1,
  options: changeOptions,
  result: z.object({
    changes: rowsOf({ currency: z.string(), horizon: z.number(), before: figureField, after: figureField }),
  }),
  rowKeys: ['currency', 'horizon'],
  figures: {
    '{changes,families,added,dropped,revised}': STRICT,
    // Differences of factors, which are only as exact as the factors are.
    'changes.{change,causes,noiseBand}': { relative: 0, absolute: 2 * STRICT.relative },
  },
  upgrades: [],
  corrections: [],
};
