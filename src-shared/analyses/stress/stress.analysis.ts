import { counted, listed } from '../../document/format';
import { stressOptions, type StressOptions } from '../../factors/options';
import type { StressResult } from '../../factors/result';
import { adoptionText, confidenceText, windowOf } from '../../factors/wording';
import type { Analysis } from '../analysis';
import { presentStress } from './present/sections';
import { runStress } from './run';
import { choicesFor } from '../../factors/options';

export const stressAnalysis: Analysis<StressOptions, StressResult> = {
  kind: 'stress',
  label: 'Stress factors',
  options: stressOptions,
  run: runStress,
  present: presentStress,
  describe(result: StressResult, { adoption, choices }: StressOptions): string {
    const codes = result.currencies.map(({ currency }) => currency);
    const what = codes.length > 5 ? counted(codes.length, 'currency', 'currencies') : listed(codes);
    const decided = codes.filter(
      (code) => Object.keys(choicesFor({ choices, side: result.side }, code)).length > 0,
    );
    return [
      `${what} against ${result.base}, ${result.side}, ${confidenceText(result)}, to ${windowOf(result).last}`,
      ...(adoption ? [`adopting ${adoptionText(result, adoption.methods)}`] : []),
      ...(decided.length > 0 ? [`own choices for ${listed(decided)}`] : []),
    ].join('; ');
  },
};
