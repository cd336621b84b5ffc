import { z } from 'zod';
import { upgradeWarning, type Warning } from '../../document/warnings/warning';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { diagnosticsOptions } from './options';
import type { DiagnosticsResult } from './result';

function suspectQuotesOf(result: object): Warning[] {
  const { currency, suspectQuotes: message } = result as DiagnosticsResult;
  return message ? [upgradeWarning({ code: 'suspect-quotes', currency, message })] : [];
}

export const stored: StoredForm = {
  revision: 2,
  options: diagnosticsOptions,
  result: z.object({ currency: z.string(), factors: rowsOf({ method: z.string(), factor: figureField }) }),
  rowKeys: ['horizon', 'method', 'family', 'at', 'date', 'paths'],
  figures: {
    '{confidence,first,last,counts,factors,worst}': STRICT,
    '{fit,tails,assumptions,comparisons}': FITTED,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade(suspectQuotesOf)],
  corrections: [],
};
