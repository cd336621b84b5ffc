import type { Analysis } from '../analysis';
import { changeOptions, type ChangeOptions } from './options';
import { presentChange, runName } from './present/sections';
import type { ChangeResult } from './result';
import { runChange } from './run';

export const changeAnalysis: Analysis<ChangeOptions, ChangeResult> = {
  kind: 'change',
  label: 'What changed',
  options: changeOptions,
  run: runChange,
  present: presentChange,
  describe: (_, { before, after }) => `From ${runName(before)} to ${runName(after)}`,
};
