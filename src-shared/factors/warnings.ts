import { about, warning, type CurrencyWarning, type Warning } from '../document/warnings/warning';
import { SIGNIFICANCE } from '../inference/fit-result';
import { suspectWarnings } from '../rates/findings';
import type { RateSeries } from '../rates/series';
import { ENOUGH_PATHS_BEYOND, leastPaths } from '../simulation/precision';
import { ENOUGH_RETURNS } from './methods/daily-law';
import { VISIBLE } from './methods/estimates';
import type { MethodRun } from './method-runs';
import type { CurrencyResult, Estimate, WorstLoss } from './result';
import { monthsText, spanText } from './wording';

type Available = Estimate & { factor: number };

export function isAvailable<Cell extends Estimate>(estimate: Cell): estimate is Cell & Available {
  return estimate.factor !== null;
}

export function hasFewPaths({ paths, confidence }: Pick<Estimate, 'paths' | 'confidence'>): boolean {
  return paths !== undefined && paths < leastPaths(confidence);
}

/** Every warning for one currency at one confidence, but that of a peg. Methods with the same warning share it. */
export function warningsFor(
  series: RateSeries,
  detail: CurrencyResult,
  runs: readonly MethodRun[],
  confidence: number,
): CurrencyWarning[] {
  const { currency } = detail;
  const shared = new Map<string, CurrencyWarning>();
  for (const { method, output } of runs) {
    const estimates = output.estimates.filter(isAvailable).filter((each) => each.confidence === confidence);
    const found = [
      ...(output.warnings ?? []),
      ...implausibleWarnings(estimates, method.label),
      ...historyWorse(estimates, detail.worst, method.label),
      ...fewPaths(estimates),
      ...nonMonotone(estimates, method.label),
    ];
    for (const each of about(currency, found)) {
      const methods = [...(shared.get(each.message)?.methods ?? []), method.id];
      shared.set(each.message, { ...each, methods });
    }
  }

  const independent = runs.filter(({ method }) => method.independentDays).map(({ method }) => method.id);
  return [
    ...suspectWarnings(series, detail.findings),
    ...about(currency, [...shortHistory(detail), ...shared.values(), ...clustering(detail, independent)]),
  ];
}

function shortHistory({ counts, unavailable }: CurrencyResult): Warning[] {
  if (unavailable || counts.returns >= ENOUGH_RETURNS) return [];
  return [warning('short-history', { returns: counts.returns, needed: ENOUGH_RETURNS })];
}

function clustering({ clusteringP }: CurrencyResult, methods: string[]): Warning[] {
  if (clusteringP === null || clusteringP >= SIGNIFICANCE) return [];
  return [warning('volatility-clustering', { p: clusteringP }, { methods })];
}

export function historyWorse(estimates: Available[], worst: readonly WorstLoss[], label: string): Warning[] {
  const exceeded = estimates.flatMap(({ horizon, factor }) => {
    const loss = worst.find((each) => each.horizon === horizon);
    return loss && loss.factor < factor ? [{ ...loss, modelled: factor }] : [];
  });
  if (exceeded.length === 0) return [];
  const [{ horizon, ended, factor: seen, modelled }] = exceeded;
  const horizons = exceeded.map((each) => each.horizon);
  const words = { method: label, months: monthsText(horizons), span: spanText(horizon) };
  return [warning('history-worse', { ...words, horizon, ended, seen, modelled }, { horizons })];
}

export function fewPaths(estimates: Available[]): Warning[] {
  const thin = estimates.filter(hasFewPaths);
  if (thin.length === 0) return [];
  const values = { beyond: ENOUGH_PATHS_BEYOND, needed: leastPaths(thin[0].confidence) };
  return [warning('few-paths', values, { horizons: thin.map(({ horizon }) => horizon) })];
}

/** `estimates` are one row's, by ascending horizon. */
export function nonMonotone(estimates: Available[], label: string): Warning[] {
  const horizons = estimates
    .filter(({ factor }, at) => estimates.slice(0, at).some((shorter) => factor > shorter.factor + VISIBLE))
    .map(({ horizon }) => horizon);
  if (horizons.length === 0) return [];
  return [warning('non-monotone', { method: label, months: monthsText(horizons) }, { horizons })];
}

/** `estimates` are one row's, by ascending horizon. */
export function implausibleWarnings(estimates: readonly Estimate[], label: string): Warning[] {
  const marked = estimates.filter(({ implausible }) => implausible);
  if (marked.length === 0) return [];
  const [{ horizon, factor, implausible }] = marked;
  const horizons = marked.map((each) => each.horizon);
  const values = {
    method: label,
    months: monthsText(horizons),
    horizon,
    factor: Number(factor),
    why: String(implausible),
  };
  return [warning('implausible', values, { horizons })];
}
