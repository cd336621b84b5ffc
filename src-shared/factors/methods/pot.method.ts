import { DEPENDENCE_NOTE, estimateEvt, type EvtModel } from './evt';
import type { StressMethod } from './method';
import { evtTables } from './present-evt';

export const method: StressMethod<EvtModel> = {
  id: 'pot',
  label: 'POT',
  order: 60,
  caveat: DEPENDENCE_NOTE,
  note:
    'Peaks over threshold. A generalised Pareto law (GPD) is fitted to the overlapping losses above a high ' +
    'quantile, and extrapolated to the quantile Q at the confidence; the factor is exp(-Q). Each horizon is ' +
    `fitted on its own. ${DEPENDENCE_NOTE}`,
  estimate: (request, compute) => estimateEvt('pot', request, compute),
  presentModel: (model, currency) => evtTables(model, `${currency}: GPD fits to excesses`, 'Excesses'),
};
