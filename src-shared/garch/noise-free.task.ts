import type { Task } from '../compute';
import type { QuantileGrid } from '../simulation/quantile-grid';
import { fitGarch } from './fit';
import { robustLaw, type GarchStart } from './laws';
import { noiseFreeFactors, type NoiseFreeFactor } from './noise-free';

interface Order extends QuantileGrid {
  returns: Float64Array;
  start: GarchStart;
}

/** Fits the robust model, and evaluates it with no paths. */
export const robustFactorsTask: Task<Order, NoiseFreeFactor[][]> = {
  name: 'robust-garch-factors',
  cached: true,
  run: ({ returns, start, ...grid }) =>
    noiseFreeFactors(robustLaw(returns, fitGarch(returns, 'robust').params, start), grid),
};
