import { returnsOf } from './daily-law';
import type { StressMethod } from './method';
import { simulatedEstimates } from './simulated';

export const method: StressMethod = {
  id: 'empirical',
  label: 'Empirical',
  order: 30,
  independentDays: true,
  simulated: true,
  note:
    'Each path sums daily returns drawn at random from the window. It assumes no family and has no test, ' +
    'but it takes days as independent, and no day can be worse than the worst one seen.',

  async estimate(request, compute) {
    const law = { kind: 'resample', returns: returnsOf(request) } as const;
    return { estimates: await simulatedEstimates(request, compute, { method: 'empirical', law }) };
  },
};
