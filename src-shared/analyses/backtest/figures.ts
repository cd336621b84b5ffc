import { z } from 'zod';
import { figureField, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { backtestOptions } from './options';

export const stored: StoredForm = {
  revision: 2,
  options: backtestOptions,
  result: z.object({
    results: rowsOf({ currency: z.string(), method: z.string(), factor: figureField, breaches: z.number() }),
    pooled: rowsOf({ method: z.string(), breaches: z.number() }),
  }),
  rowKeys: ['currency', 'horizon', 'method', 'confidence', 'year', 'split'],
  figures: {
    '{confidence,tested,results,pooled,pooledCoverage,years,currencies}': STRICT,
    '**.{pinball,meanFactor}': FITTED,
  },
  upgrades: [warningsUpgrade()],
  corrections: [],
};
