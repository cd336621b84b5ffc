import { estimateGarch, type GarchModel } from './garch-estimate';
import type { StressMethod } from './method';
import { garchBlocks } from './present-garch';

export const method: StressMethod<GarchModel> = {
  id: 'garch',
  label: 'GARCH',
  order: 80,
  simulated: true,
  note:
    'GARCH(1,1) with Student t errors lets a large move raise the volatility of the days after it. Each path ' +
    'resamples the standardised residuals, and starts from a variance drawn from the fitted history, which ' +
    'makes the factor through-the-cycle, or on request from today’s. One very large day, such as the end of a ' +
    'peg, can distort both the fit and the scaling of the residuals.',
  estimate: (request, compute) => estimateGarch({ method: 'garch', variant: 'plain' }, request, compute),
  presentModel: (model, currency) => garchBlocks(model, `${currency}: GARCH`),
};
