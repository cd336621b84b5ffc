import { z } from 'zod';
import { figureField, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { monitorOptions } from './options';

export const stored: StoredForm = {
  revision: 1,
  options: monitorOptions,
  result: z.object({
    moves: rowsOf({ currency: z.string(), side: z.string(), horizon: z.number(), worst: figureField }),
  }),
  rowKeys: ['currency', 'side', 'horizon'],
  figures: { '{moves,since,to}': STRICT },
  upgrades: [],
  corrections: [],
};
