import { z } from 'zod';
import type { Warning } from '../../document/warnings/warning';
import { stressOptions } from '../../factors/options';
import type { StressResult } from '../../factors/result';
import { suspectWarnings } from '../../rates/findings';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';

const FACTORS = rowsOf({
  currency: z.string(),
  horizon: z.number(),
  method: z.string(),
  factor: figureField,
});

function doubtfulData(result: object): Warning[] {
  const { base, currencies } = result as StressResult;
  return currencies.flatMap(({ currency, findings }) => suspectWarnings({ base, currency }, findings));
}

export const stored: StoredForm = {
  revision: 3,
  options: stressOptions,
  result: z.object({
    factors: FACTORS,
    adopted: FACTORS,
    ratings: FACTORS,
    currencies: rowsOf({ currency: z.string() }),
  }),
  rowKeys: ['currency', 'horizon', 'method', 'rating', 'family'],
  figures: {
    '{confidence,factors,adopted,ratings,challenge,currencies}': STRICT,
    'currencies.{fit,models,bootstrapP}': FITTED,
    '**.{parameterLow,parameterHigh}': FITTED,
    '**.implausible': null,
    ...FIT_FIGURES,
  },
  upgrades: [
    warningsUpgrade(doubtfulData),
    {
      revision: 3,
      upgrade: ({ options, result }) => ({
        options,
        result: {
          ...result,
          challenge: result.challenge ? { ...result.challenge, label: 'Robust GARCH' } : null,
        },
      }),
      adds: ['challenge.label'],
    },
  ],
  corrections: [
    {
      revision: 3,
      name: 'The summary’s challenger is now Credibility, in place of Robust GARCH. No adopted factor depends on it.',
      figures: ['challenge'],
    },
  ],
};
