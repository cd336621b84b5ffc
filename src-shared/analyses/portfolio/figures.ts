import { z } from 'zod';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { portfolioOptions } from './options';

export const stored: StoredForm = {
  revision: 2,
  options: portfolioOptions,
  result: z.object({
    holdings: rowsOf({ currency: z.string(), value: z.number() }),
    risk: rowsOf({ method: z.string(), var: figureField, es: figureField }),
  }),
  rowKeys: ['currency', 'horizon', 'unit', 'method', 'source'],
  figures: {
    '{confidence,first,last,observations,exposure,holdings,risk,pastVar,scenarios,daily}': STRICT,
    '{margins,dependence,backtest}': FITTED,
    'risk.{model,diversification,currencies}': FITTED,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade()],
  corrections: [],
};
