import { z } from 'zod';
import { FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { planOptions } from './options';
import { tailCorrections } from '../tail-corrections';

export const stored: StoredForm = {
  revision: 3,
  options: planOptions,
  result: z.object({
    outputs: rowsOf({ name: z.string(), periods: rowsOf({ planned: z.number(), quantile: z.number() }) }),
  }),
  rowKeys: ['name', 'risk', 'method', 'family'],
  figures: {
    '{outputs,conditions,covenant,insolvency,rating,valuation}': STRICT,
    'valuation.tail': FITTED,
    'outputs.periods.tail': FITTED,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade()],
  corrections: tailCorrections('outputs.periods.tail.'),
};
