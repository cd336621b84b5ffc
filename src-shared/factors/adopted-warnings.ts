import type { WarningCode } from '../document/warnings/kinds';
import { about, gravestFirst, type CurrencyWarning } from '../document/warnings/warning';
import { concerns } from './cells';
import type { StressResult } from './result';
import { implausibleWarnings, isAvailable, nonMonotone } from './warnings';
import { factorsOf } from './factor-table';

/** The warnings that bear on a currency's adopted factors, gravest first. */
export function adoptedWarnings(result: StressResult, currency: string): CurrencyWarning[] {
  const cells = result.adopted.filter((cell) => cell.currency === currency);
  // A row that mixes methods can turn milder where none of its cells' own methods does, so it is judged anew.
  // So is what is implausible, which an override mends.
  const counting = factorsOf(result).filter((cell) => cell.currency === currency);
  const own = about(currency, [
    ...nonMonotone(cells.filter(isAvailable), 'adopted'),
    ...implausibleWarnings(counting, 'adopted'),
  ]);
  const inherited = result.warnings.filter(
    (warning) =>
      !['non-monotone', 'implausible'].includes(warning.code) &&
      cells.some((cell) => concerns(warning, cell)),
  );
  return gravestFirst([...inherited, ...own]);
}

/** For each kind of warning on the adopted factors, gravest first: one for each currency that has it. */
export function warnedCurrencies(result: StressResult): Map<WarningCode, CurrencyWarning[]> {
  const groups = new Map<WarningCode, CurrencyWarning[]>();
  for (const warning of gravestFirst(
    result.currencies.flatMap(({ currency }) => adoptedWarnings(result, currency)),
  )) {
    const group = groups.get(warning.code) ?? [];
    if (group.at(-1)?.currency !== warning.currency) groups.set(warning.code, [...group, warning]);
  }
  return groups;
}
