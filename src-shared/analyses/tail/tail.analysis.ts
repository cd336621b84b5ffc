import { counted, formatValue } from '../../document/format';
import type { Analysis } from '../analysis';
import { tailOptions, type TailOptions } from './options';
import { presentTail } from './present/sections';
import type { TailResult } from '../../tails/result';
import { runTail } from './run';

export const tailAnalysis: Analysis<TailOptions, TailResult> = {
  kind: 'tail',
  label: 'Tail analysis',
  options: tailOptions,
  run: runTail,
  present: presentTail,
  describe: ({ name, n }, { confidence }) =>
    `${name}: ${counted(n, 'value')}, at ${formatValue(confidence, 'confidence')}`,
};
