import { dailyLawOf } from './daily-law';
import type { MethodRequest, StressMethod } from './method';
import { withParameterIntervals } from './parameter-bootstrap.task';
import { simulatedEstimates } from './simulated';

/** Of the progress bar, where a bootstrap follows. */
const SIMULATION_SHARE = 0.2;

export const method: StressMethod = {
  id: 'bestfit',
  label: 'Best fit',
  order: 10,
  independentDays: true,
  simulated: true,
  note:
    'The methodology’s own method. Six families are fitted to the daily returns by maximum likelihood, and ' +
    'three goodness-of-fit tests vote for one. Each path sums independent draws from it; the factor is the ' +
    'exponential of the paths’ lower quantile, with a 95% interval for simulation noise. It takes days as ' +
    'independent, whereas volatility comes in clusters.',

  async estimate(request, compute) {
    const fitted = await dailyLawOf(request, compute);
    const { law: spec, rejection, warnings } = fitted;
    const law = { kind: 'family', spec } as const;
    const simulation = { method: 'bestfit', law, rejection };
    if (!request.settings.parameterUncertainty) {
      return { estimates: await simulatedEstimates(request, compute, simulation), warnings };
    }
    const stage = (from: number, to: number): MethodRequest => ({
      ...request,
      onProgress: (done) => request.onProgress?.(from + done * (to - from)),
    });
    const estimates = await simulatedEstimates(stage(0, SIMULATION_SHARE), compute, simulation);
    return {
      estimates: await withParameterIntervals(estimates, fitted, stage(SIMULATION_SHARE, 1), compute),
      warnings,
    };
  },
};
