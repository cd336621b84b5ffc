import type { Task } from '../../compute';
import { pairwise } from '../../copulas/correlation';
import { fitCopula, tailDependence } from '../../copulas/fit';
import { doubledRanks, jointTailShare } from '../../copulas/ranks';
import { OBSERVED_TAIL, type Dependence } from './result';

export const dependenceTask: Task<Float64Array[], Dependence> = {
  name: 'portfolio-dependence',
  cached: true,
  run(returns: Float64Array[]): Dependence {
    const fit = fitCopula(returns);
    const { correlation, df } = fit;
    const ranks = returns.map(doubledRanks);
    const observed = (tail: 'lower' | 'upper'): (number | null)[][] =>
      pairwise(ranks.length, (row, column) => jointTailShare(ranks[row], ranks[column], OBSERVED_TAIL, tail));
    return {
      ...fit,
      tailDependence:
        df === null
          ? null
          : pairwise(ranks.length, (row, column) => tailDependence(correlation[row][column], df)),
      jointFalls: observed('lower'),
      jointRises: observed('upper'),
    };
  },
};
