import type { IsoDate } from '../dates';
import { finalCell, modelledCurrencies, workCells } from './cells';
import { checksOf } from './checks';
import type { CurrencyModel } from './currency-model';
import type { Grid } from './grid';
import { gradesOf, type Policy } from './policy';

/** A policy whose currencies are named, laid over their models. */
export function assembleGrid(policy: Policy, known: readonly CurrencyModel[], cutOff: IsoDate): Grid {
  const { base, currencies = [], horizons } = policy;
  const models = known.filter(({ currency }) => modelledCurrencies(policy).includes(currency));
  const ratings = gradesOf(policy).map(({ rating }) => rating);
  const table = { base, currencies, ratings, horizons, cells: workCells(policy, models).map(finalCell) };
  return { ...table, cutOff, policy, models, checks: checksOf(policy, table, models, cutOff) };
}

/** The same data and methods under other rules. Null if they borrow from a currency that was not modelled. */
export function withRules(grid: Grid, rules: Policy['rules']): Grid | null {
  if (!grid.policy || !grid.cutOff) return null;
  const policy = { ...grid.policy, rules };
  const isModelled = modelledCurrencies(policy).every((code) =>
    grid.models.some(({ currency }) => currency === code),
  );
  return isModelled ? assembleGrid(policy, grid.models, grid.cutOff) : null;
}
