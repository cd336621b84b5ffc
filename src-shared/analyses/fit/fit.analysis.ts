import { familyLabel } from '../../distributions/families';
import { counted } from '../../document/format';
import type { Analysis } from '../analysis';
import { fitOptions, type FitOptions } from './options';
import { presentFit } from './present/sections';
import type { FitResult } from './result';
import { runFit } from './run';

export const fitAnalysis: Analysis<FitOptions, FitResult> = {
  kind: 'fit',
  label: 'Best fit',
  options: fitOptions,
  run: runFit,
  present: presentFit,
  describe: ({ name, n, chosen, returns }) =>
    `${name}, ${counted(n, returns ? 'daily return' : 'value')}: ${familyLabel(chosen)}`,
};
