import { money } from '../../document/format';
import { warning, type Warning } from '../../document/warnings/warning';
import { horizonText, sameHorizon } from './horizons';
import { METHOD_LABELS } from './methods';
import type { PortfolioResult, RiskRow } from './result';

/** Within its interval, a simulated VaR is below history's by chance alone. */
export function isBelowHistory(result: PortfolioResult, row: RiskRow): boolean {
  const seen = pastVarAt(result, row);
  return row.var !== null && seen !== null && seen > (row.high ?? row.var);
}

/** A run of the first release has history's VaR only where Historical was chosen. */
function pastVarAt({ pastVar, risk }: PortfolioResult, row: RiskRow): number | null {
  const past = pastVar ?? risk.filter(({ method }) => method === 'historical');
  return past.find((each) => sameHorizon(each, row))?.var ?? null;
}

/**
 * One warning for the headline's method, over all horizons. It quotes the headline's own horizon if history was
 * worse there, and otherwise the one with the widest gap.
 */
function historyWorse(result: PortfolioResult, headline: RiskRow): Warning[] {
  const rows = result.risk.filter((row) => row.method === headline.method && isBelowHistory(result, row));
  if (rows.length === 0) return [];
  const share = (row: RiskRow): number => Number(row.var) / Number(pastVarAt(result, row));
  const quoted = rows.includes(headline) ? headline : rows.toSorted((a, b) => share(a) - share(b))[0];
  const values = {
    method: METHOD_LABELS[headline.method],
    horizon: horizonText(quoted),
    seen: money(result.base, pastVarAt(result, quoted)),
    modelled: money(result.base, quoted.var),
    others: rows.filter((row) => row !== quoted).map(horizonText),
  };
  return [warning('history-worse/portfolio', values, { methods: [headline.method] })];
}

/** The run's warnings, for whichever row is made the headline. */
export function warningsFor(result: PortfolioResult, headline: RiskRow): Warning[] {
  return [
    ...result.warnings.filter(({ code }) => code !== 'history-worse'),
    ...historyWorse(result, headline),
  ];
}
