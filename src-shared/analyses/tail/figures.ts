import { z } from 'zod';
import {
  figureField,
  FIT_FIGURES,
  FITTED,
  rowsOf,
  STRICT,
  type Content,
  type StoredForm,
} from '../stored-form';
import { warningsUpgrade } from '../upgrade-warnings';
import { tailOptions, type TailOptions } from './options';
import { tailCorrections } from '../tail-corrections';
import { toDay } from '../../dates';
import { sampleGaps } from './gaps';

/** Of a currency, a run records only in words how many returns it dropped at gaps. */
function hasGaps({ options, result }: Content): boolean {
  const { source } = options as TailOptions;
  if (source.kind === 'returns') return !String(result.origin).includes('and 0 returns over');
  return source.kind === 'sample' && sampleGaps(Int32Array.from(source.dates ?? [], toDay).sort()).length > 0;
}

export const stored: StoredForm = {
  revision: 3,
  options: tailOptions,
  result: z.object({
    n: z.number(),
    estimates: rowsOf({ method: z.string(), var: figureField, es: figureField }),
  }),
  rowKeys: ['method', 'family', 'period'],
  figures: {
    '{n,figures,tailFigures,cut}': STRICT,
    '{bimodality,tailFits,pareto,servingThreshold,estimates,extremes,checks,johnson,fittedMixture,typedMixture,measures}':
      FITTED,
    'extremes.**.{observed,fitted,maxima,line}': null,
    ...FIT_FIGURES,
  },
  upgrades: [warningsUpgrade()],
  corrections: [
    ...tailCorrections('', ['measures.byMethod[tail-fit]']),
    {
      revision: 3,
      name: 'Gaps in a series counted as calm time in return levels',
      figures: ['extremes'],
      applies: hasGaps,
    },
  ],
};
