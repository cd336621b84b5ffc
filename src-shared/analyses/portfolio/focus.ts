import { formatValue } from '../../document/format';
import { horizonText, sameHorizon } from './horizons';
import { METHOD_LABELS } from './methods';
import type { Focus } from './options';
import type { PortfolioResult, RiskRow } from './result';

/** The row that is asked for, or the nearest that the run has: by default the t copula at the first horizon. */
export function focusedRow({ risk }: PortfolioResult, focus?: Focus): RiskRow {
  const horizon = risk.find((row) => focus && sameHorizon(row, focus)) ?? risk[0];
  const rows = risk.filter((row) => sameHorizon(row, horizon));
  const available = rows.filter(({ status }) => status !== 'unavailable');
  return (
    rows.find(({ method }) => method === focus?.method) ??
    available.find(({ method }) => method === 't-copula') ??
    available[0] ??
    rows[0]
  );
}

/** `t copula, 3 months, 99%`. */
export function focusText(row: RiskRow, confidence: number): string {
  return `${METHOD_LABELS[row.method]}, ${horizonText(row)}, ${formatValue(confidence, 'confidence')}`;
}
