import { z } from 'zod';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { fitOptions } from './options';

export const stored: StoredForm = {
  revision: 2,
  options: fitOptions,
  result: z.object({ chosen: z.string(), fits: rowsOf({ family: z.string(), logLik: figureField }) }),
  rowKeys: ['family'],
  figures: { '{n,chosen,returns}': STRICT, '{fits,bootstrapP}': FITTED, ...FIT_FIGURES },
  upgrades: [warningsUpgrade()],
  corrections: [],
};
