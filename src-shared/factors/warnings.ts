import { longDate } from '../dates';
import { counted, formatValue } from '../document/format';
import { SIGNIFICANCE } from '../inference/fit-result';
import { pegWarning } from '../rates/peg';
import type { RateSeries } from '../rates/series';
import { ENOUGH_PATHS_BEYOND, leastPaths } from '../simulation/precision';
import { ENOUGH_RETURNS } from './methods/daily-law';
import { VISIBLE } from './methods/estimates';
import type { MethodOutput, MethodWarning, StressMethod } from './methods/method';
import type { CurrencyResult, Estimate, StressWarning, WorstLoss } from './result';
import { monthsText, spanText } from './wording';

export interface MethodRun {
  method: StressMethod;
  output: MethodOutput;
}

type Available = Estimate & { factor: number };

export function isAvailable<Cell extends Estimate>(estimate: Cell): estimate is Cell & Available {
  return estimate.factor !== null;
}

export function hasFewPaths({ paths, confidence }: Pick<Estimate, 'paths' | 'confidence'>): boolean {
  return paths !== undefined && paths < leastPaths(confidence);
}

/** Every warning for one currency at one confidence. Methods with the same warning share it. */
export function warningsFor(
  series: RateSeries,
  detail: CurrencyResult,
  runs: readonly MethodRun[],
  confidence: number,
): StressWarning[] {
  const { currency } = detail;
  const shared = new Map<string, StressWarning & { methods: string[] }>();
  for (const { method, output } of runs) {
    const estimates = output.estimates.filter(isAvailable).filter((each) => each.confidence === confidence);
    const found = [
      ...(output.warnings ?? []),
      ...historyWorse(estimates, detail.worst, method.label),
      ...fewPaths(estimates),
      ...nonMonotone(estimates, method.label),
    ];
    for (const { code, message, ...rest } of found) {
      const warning = shared.get(message) ?? { code, currency, message, ...rest, methods: [] };
      warning.methods.push(method.id);
      shared.set(message, warning);
    }
  }

  const peg = pegWarning(series);
  const independent = runs.filter(({ method }) => method.independentDays).map(({ method }) => method.id);
  return [
    ...(peg ? [{ code: 'peg', currency, message: peg } as const] : []),
    ...shortHistory(detail).map(({ code, ...rest }) => ({ code, currency, ...rest })),
    ...shared.values(),
    ...clustering(detail).map(({ code, ...rest }) => ({ code, currency, ...rest, methods: independent })),
  ];
}

function shortHistory({ counts, unavailable }: CurrencyResult): MethodWarning[] {
  if (unavailable || counts.returns >= ENOUGH_RETURNS) return [];
  const message =
    `The window holds ${counted(counts.returns, 'daily return')}, under the ` +
    `${formatValue(ENOUGH_RETURNS, 'integer')} that four years give, so it may hold no crisis. ` +
    'Widen the window, or use a longer source.';
  return [{ code: 'short-history', message, evidence: counted(counts.returns, 'return') }];
}

function clustering({ clusteringP }: CurrencyResult): MethodWarning[] {
  if (clusteringP === null || clusteringP >= SIGNIFICANCE) return [];
  const message =
    `Large moves follow one another (Ljung-Box on squared returns, p-value ${formatValue(clusteringP, 'p-value')}), ` +
    'so a method that draws days independently is likely to be too mild. Compare it with a GARCH method.';
  return [{ code: 'volatility-clustering', message }];
}

export function historyWorse(
  estimates: Available[],
  worst: readonly WorstLoss[],
  label: string,
): MethodWarning[] {
  const exceeded = estimates.flatMap(({ horizon, factor }) => {
    const loss = worst.find((each) => each.horizon === horizon);
    return loss && loss.factor < factor ? [{ ...loss, modelled: factor }] : [];
  });
  if (exceeded.length === 0) return [];
  const [shortest] = exceeded;
  const horizons = exceeded.map(({ horizon }) => horizon);
  const message =
    `A loss in the window exceeded the ${label} factor at ${monthsText(horizons)}: the ` +
    `${spanText(shortest.horizon)} to ${longDate(shortest.ended)} gave ${formatValue(shortest.factor, 'factor')}, ` +
    `against ${formatValue(shortest.modelled, 'factor')}. Consider adopting the most prudent of it and Historical.`;
  const evidence = `${formatValue(shortest.factor, 'factor')} against ${formatValue(shortest.modelled, 'factor')} at ${monthsText([shortest.horizon])}`;
  return [{ code: 'history-worse', message, evidence, horizons }];
}

export function fewPaths(estimates: Available[]): MethodWarning[] {
  const thin = estimates.filter(hasFewPaths);
  if (thin.length === 0) return [];
  const message =
    `Fewer than ${ENOUGH_PATHS_BEYOND} paths lie beyond the quantile, so the factor is noisy. ` +
    `Use at least ${formatValue(leastPaths(thin[0].confidence), 'integer')} paths.`;
  return [{ code: 'few-paths', message, horizons: thin.map(({ horizon }) => horizon) }];
}

/** `estimates` are one row's, by ascending horizon. */
export function nonMonotone(estimates: Available[], label: string): MethodWarning[] {
  const horizons = estimates
    .filter(({ factor }, at) => estimates.slice(0, at).some((shorter) => factor > shorter.factor + VISIBLE))
    .map(({ horizon }) => horizon);
  if (horizons.length === 0) return [];
  const message =
    `The ${label} factor at ${monthsText(horizons)} is milder than at a shorter horizon. ` +
    'A position passes through the shorter horizon too, so consider using that factor.';
  return [{ code: 'non-monotone', message, horizons }];
}
