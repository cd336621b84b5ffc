import { DEPENDENCE_NOTE, estimateEvt, type EvtModel } from './evt';
import type { StressMethod } from './method';
import { evtTables } from './present-evt';

export const method: StressMethod<EvtModel> = {
  id: 'gev',
  label: 'GEV',
  order: 50,
  caveat: DEPENDENCE_NOTE,
  note:
    'A generalised extreme value law is fitted to the maxima of consecutive blocks of overlapping losses. ' +
    'The extremal index says how many independent losses a block is worth, which turns the law of a maximum ' +
    'into a quantile Q of one loss; the factor is exp(-Q). Each horizon is fitted on its own. ' +
    DEPENDENCE_NOTE,
  estimate: (request, compute) => estimateEvt('gev', request, compute),
  presentModel: (model, currency) => evtTables(model, `${currency}: GEV fits to block maxima`, 'Blocks'),
};
