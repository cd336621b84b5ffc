import { z } from 'zod';
import { FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { planOptions } from './options';

export const stored: StoredForm = {
  revision: 2,
  options: planOptions,
  result: z.object({
    outputs: rowsOf({ name: z.string(), periods: rowsOf({ planned: z.number(), quantile: z.number() }) }),
  }),
  rowKeys: ['name', 'risk', 'method', 'family'],
  figures: {
    '{outputs,conditions,covenant,insolvency}': STRICT,
    'outputs.periods.tail': FITTED,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade()],
  corrections: [],
};
