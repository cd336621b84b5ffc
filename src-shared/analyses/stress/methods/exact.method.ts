import { exactTask } from '../../../simulation/exact.task';
import { dailyLawOf } from './daily-law';
import { estimatesOf } from './estimates';
import type { StressMethod } from './method';
import { quantileGrid } from './simulated';

export const method: StressMethod = {
  id: 'exact',
  label: 'Exact',
  order: 20,
  independentDays: true,
  note:
    'The law of Best fit, summed by numerical convolution in place of simulation. It has no simulation ' +
    'noise, so it checks Best fit, and it shares every assumption of it.',

  async estimate(request, compute) {
    const { law: spec, rejection, warnings } = await dailyLawOf(request, compute);
    const quantiles = await compute(exactTask, { law: { kind: 'family', spec }, ...quantileGrid(request) });
    const estimates = estimatesOf(request, (_horizon, _confidence, row, column) => ({
      factor: Math.exp(quantiles[row][column]),
      rejection,
    }));
    return { estimates, warnings };
  },
};
