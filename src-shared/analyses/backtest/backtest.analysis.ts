import type { Analysis } from '../analysis';
import { backtestOptions, type BacktestOptions } from './options';
import { presentBacktest } from './present/sections';
import type { BacktestResult } from './result';
import { designText, scopeText } from './present/wording';
import { runBacktest } from './run';

export const backtestAnalysis: Analysis<BacktestOptions, BacktestResult> = {
  kind: 'backtest',
  label: 'Backtest',
  options: backtestOptions,
  run: runBacktest,
  present: presentBacktest,
  describe: (result: BacktestResult, options: BacktestOptions): string =>
    `${scopeText(result)}, ${designText(options)}`,
};
