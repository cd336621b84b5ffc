import { atPlace, type Override } from '../../factors/factor-table';
import type { ChangeResult, FactorChange } from './result';

/** The change between the factors that counted. What the models do not explain is the overrides' share. */
export function afterOverrides(
  result: ChangeResult,
  earlier: readonly Override[],
  later: readonly Override[],
): ChangeResult {
  const changes = result.changes.map((cell): FactorChange => {
    const [was, is] = [earlier, later].map((overrides) => overrides.find(atPlace(cell)));
    if (!was && !is) return cell;
    const [before, after] = [was?.factor ?? cell.before, is?.factor ?? cell.after];
    const change = before === null || after === null ? null : after - before;
    const causes =
      cell.causes && change !== null ? { ...cell.causes, overrides: change - Number(cell.change) } : null;
    const override = !is ? 'lapsed' : !was ? 'set' : 'renewed';
    return { ...cell, before, after, change, causes, noiseBand: null, override };
  });
  return { ...result, changes };
}
