import { estimateGarch, type GarchModel } from './garch-estimate';
import type { StressMethod } from './method';
import { garchBlocks } from './present-garch';

export const method: StressMethod<GarchModel> = {
  id: 'garch-robust',
  label: 'Robust GARCH',
  order: 90,
  simulated: true,
  note:
    'An asymmetric GARCH that one day cannot dominate. The part of a day beyond 3 standard deviations is a ' +
    'jump: paths replay it at its own size, and it does not feed the volatility. There is no drift, and ' +
    'persistence is at most 0.97. Ordinary days are rescaled so that the window’s volatility moves two ' +
    'thirds of the way, on a log scale, to 10% a year, which is typical of a floating rate: this hardens the ' +
    'factor of a calm currency and softens that of a wild one. A margin is added that shrinks as the window ' +
    'grows. It cannot foresee the end of a peg.',
  estimate: (request, compute) =>
    estimateGarch({ method: 'garch-robust', variant: 'robust' }, request, compute),
  presentModel: (model, currency) => garchBlocks(model, `${currency}: Robust GARCH`),
};
