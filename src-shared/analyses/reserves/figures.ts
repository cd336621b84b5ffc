import { z } from 'zod';
import { figureField, FITTED, rowsOf, STRICT, type StoredForm } from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { reservesOptions } from './options';

export const stored: StoredForm = {
  revision: 3,
  options: reservesOptions,
  result: z.object({
    agencies: rowsOf({ agency: z.string(), total: figureField }),
    fx: z.object({ spot: figureField, depreciationFactor: figureField, appreciationFactor: figureField }),
  }),
  rowKeys: ['rating', 'agency', 'month'],
  figures: { '{agencies,fx,ratings,servicer}': STRICT, 'fx.fxLoss': FITTED, '**.implausible': null },
  upgrades: [warningsUpgrade()],
  corrections: [
    {
      revision: 3,
      name: 'No value or guarantee is sized on an implausible factor.',
      figures: [
        'fx.{depreciationFactor,appreciationFactor,valueStressed,fxLoss}',
        'ratings.appreciationFactor',
        '**.guaranteeStressed',
      ],
    },
  ],
};
