import { z } from 'zod';
import { figureField, FITTED, rowsOf, type StoredForm } from '../stored-form';
import { gridOptions } from './options';

export const stored: StoredForm = {
  revision: 1,
  options: gridOptions,
  result: z.object({
    base: z.string(),
    cells: rowsOf({
      currency: z.string(),
      side: z.string(),
      rating: z.string(),
      horizon: z.number(),
      factor: figureField,
    }),
    models: rowsOf({ currency: z.string() }),
  }),
  rowKeys: ['currency', 'side', 'rating', 'horizon'],
  figures: { '{cells,cutOff}': FITTED },
  upgrades: [],
  corrections: [],
};
