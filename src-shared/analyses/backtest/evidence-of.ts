import type { Run } from '../run';
import { monthsText } from '../../factors/wording';
import type { Evidence } from '../../factors/evidence/evidence';
import type { BacktestOptions } from './options';
import type { BacktestResult } from './result';
import { membersOf, scopeText } from './present/wording';

export type BacktestRun = Run<BacktestOptions, BacktestResult>;

/** What a study keeps of a backtest. The source names its scope, since the study's own may differ. */
export function evidenceOf({
  id,
  result,
  options,
}: Pick<BacktestRun, 'id' | 'result' | 'options'>): Evidence {
  const years = new Set([result.tested?.first, result.tested?.last].map((date) => date?.slice(0, 4)));
  const scope = [scopeText(result), monthsText(result.horizons), [...years].join(' to ')];
  if (options.garchStart === 'today') scope.push('GARCH from the volatility at each calibration');
  return {
    source: `${id === null ? 'a backtest' : `backtest run ${id}`} (${scope.join('; ')})`,
    confidence: result.confidence,
    records: result.pooled
      .filter(({ windows }) => windows > 0)
      .map(({ method, windows, breaches, episodes }) => ({
        methods: membersOf(result, method).map((member) => member.id),
        windows,
        breaches,
        episodes,
      })),
  };
}
