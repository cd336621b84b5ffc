import type { Task } from '../compute';
import type { DatedValues } from '../dates';
import { diagnoseGarch, type GarchDiagnostics } from './diagnostics';
import type { GarchVariant } from './model';

export const garchFitTask: Task<{ returns: DatedValues; variant: GarchVariant }, GarchDiagnostics> = {
  name: 'garch-fit',
  cached: true,
  run: ({ returns, variant }) => diagnoseGarch(returns, variant),
};
