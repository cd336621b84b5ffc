import type { Task } from '../compute';
import { dailyDistribution } from './continuous-law';
import { exactQuantiles } from './exact';
import type { ContinuousLaw } from './law';
import type { QuantileGrid } from './quantile-grid';

export const exactTask: Task<QuantileGrid & { law: ContinuousLaw }, number[][]> = {
  name: 'exact-quantiles',
  cached: true,
  run: ({ law, days, probabilities }) => exactQuantiles(dailyDistribution(law), days, probabilities),
};
