import { concerns } from './cells';
import { WARNING_LABELS, type StressResult, type StressWarning, type WarningCode } from './result';
import { isAvailable, nonMonotone } from './warnings';

const BY_GRAVITY = Object.keys(WARNING_LABELS);

export function gravestFirst(warnings: readonly StressWarning[]): StressWarning[] {
  return [...warnings].sort((a, b) => BY_GRAVITY.indexOf(a.code) - BY_GRAVITY.indexOf(b.code));
}

/** The warnings that bear on a currency's adopted factors, gravest first. */
export function adoptedWarnings(result: StressResult, currency: string): StressWarning[] {
  const cells = result.adopted.filter((cell) => cell.currency === currency);
  // A row that mixes methods can turn milder where none of its cells' own methods does, so it is judged anew.
  const own = nonMonotone(cells.filter(isAvailable), 'adopted').map((warning) => ({ ...warning, currency }));
  const inherited = result.warnings.filter(
    (warning) => warning.code !== 'non-monotone' && cells.some((cell) => concerns(warning, cell)),
  );
  return gravestFirst([...inherited, ...own]);
}

/** For each kind of warning on the adopted factors, gravest first: one for each currency that has it. */
export function warnedCurrencies(result: StressResult): Map<WarningCode, StressWarning[]> {
  const groups = new Map<WarningCode, StressWarning[]>();
  for (const warning of gravestFirst(
    result.currencies.flatMap(({ currency }) => adoptedWarnings(result, currency)),
  )) {
    const group = groups.get(warning.code) ?? [];
    if (group.at(-1)?.currency !== warning.currency) groups.set(warning.code, [...group, warning]);
  }
  return groups;
}

/** A bad tick or a redenomination gives a wrong factor that looks right. */
export const DOUBTFUL_DATA = {
  label: 'Check the data',
  meaning:
    'The window holds a spike or a break, which the factors take as a real move. The findings under Data list each.',
};

export function withDoubtfulData({ currencies }: StressResult): string[] {
  return currencies
    .filter(({ findings }) => findings.some(({ kind }) => kind === 'spike' || kind === 'break'))
    .map(({ currency }) => currency);
}
