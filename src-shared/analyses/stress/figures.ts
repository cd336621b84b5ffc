import { z } from 'zod';
import { stressOptions } from '../../factors/options';
import { figureField, FIT_FIGURES, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';

const FACTORS = rowsOf({
  currency: z.string(),
  horizon: z.number(),
  method: z.string(),
  factor: figureField,
});

export const stored: StoredForm = {
  revision: 1,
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
    ...FIT_FIGURES,
  },
  upgrades: [],
  corrections: [],
};
