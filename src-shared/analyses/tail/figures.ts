import { z } from 'zod';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { tailOptions } from './options';

export const stored: StoredForm = {
  revision: 2,
  options: tailOptions,
  result: z.object({
    n: z.number(),
    estimates: rowsOf({ method: z.string(), var: figureField, es: figureField }),
  }),
  rowKeys: ['method', 'family', 'period'],
  figures: {
    '{n,figures,tailFigures,cut}': STRICT,
    '{bimodality,tailFits,pareto,estimates,extremes,johnson,fittedMixture,typedMixture,measures}': FITTED,
    'extremes.**.{observed,fitted}': null,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade()],
  corrections: [],
};
