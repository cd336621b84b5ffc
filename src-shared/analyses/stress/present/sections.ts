import type { Section } from '../../../document/blocks';
import type { StressOptions } from '../../../factors/options';
import {
  allFactorsSection,
  allModelsSection,
  dataSection,
  methodsSection,
  warningsSection,
} from './appendix';
import { horizonCharts } from './charts';
import { currencySection, modelsSection } from './currency';
import { ratingsSection } from './ratings';
import { summarySection } from './summary';
import type { StressResult } from '../../../factors/result';
import { peersSection } from './peers';

export function presentStress(result: StressResult, options: StressOptions): Section[] {
  const models = result.currencies.map((detail) => modelsSection(result, options, detail));
  const sections: Section[] = [
    summarySection(result, options),
    { id: 'horizons', title: 'Factor against horizon', newPage: true, blocks: horizonCharts(result) },
    ratingsSection(result, options),
    ...result.currencies.flatMap((detail, at) => [currencySection(result, options, detail), models[at]]),
    peersSection(result),
    methodsSection(result, options),
    warningsSection(result),
    dataSection(result, options),
    allFactorsSection(result),
    allModelsSection(models.filter(({ optional }) => optional)),
  ];
  return sections.filter(({ blocks }) => blocks.length > 0);
}
