import type { RiskDraw } from '#shared/plans/risk-laws';
import { capitalised, formatValue } from '#shared/document/format';

/** What a preview spans. */
export function riskRange({ severity }: RiskDraw): [number, number] {
  return [severity.quantile(0.0005), severity.upperQuantile(0.0005)];
}

/** A risk's preview in words. `asPercent` is for one that was typed in percentages. */
export function describeRisk({ severity, probability }: RiskDraw, asPercent: boolean): string {
  const text = (value: number): string => {
    const rounded = Number(value.toPrecision(3));
    return asPercent ? formatValue(rounded, 'confidence') : formatValue(rounded);
  };
  const size = severity.density
    ? `median ${text(severity.quantile(0.5))}, and 90% of draws from ${text(severity.quantile(0.05))} to ${text(severity.upperQuantile(0.05))}`
    : `always ${text(severity.planned)}`;
  return probability < 1
    ? `Happens with a chance of ${formatValue(probability, 'confidence')}; then ${size}.`
    : `${capitalised(size)}.`;
}
