import type { IsoDate } from '../dates';
import { counted, formatValue, listed } from '../document/format';
import { runsOf } from './horizons';
import type { Grade } from './rating-scale';
import type { ReturnCounts, StressResult } from './result';

/** `1 month`, `1 to 3 and 6 months`. */
export function monthsText(horizons: readonly number[]): string {
  if (horizons.length === 1) return counted(horizons[0], 'month');
  return `${listed(runsOf(horizons).flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String))))} months`;
}

/** What follows "the": `month`, `3 months`. */
export function spanText(horizon: number): string {
  return horizon === 1 ? 'month' : counted(horizon, 'month');
}

/** `99.985% (AA)`. */
export function confidenceText({ confidence, rating }: Pick<StressResult, 'confidence' | 'rating'>): string {
  return formatValue(confidence, 'confidence') + (rating === null ? '' : ` (${rating})`);
}

export function methodLabel({ methods }: Pick<StressResult, 'methods'>, id: string): string {
  return methods.find((method) => method.id === id)?.label ?? id;
}

export function countsText({ returns, zeros, gaps }: ReturnCounts, keepZeros: boolean): string {
  return (
    `${counted(returns, 'daily return')}, with ${counted(zeros, 'zero')} ${keepZeros ? 'kept' : 'dropped'} ` +
    `and ${counted(gaps, 'return')} dropped for spanning more than ten days.`
  );
}

/** `Best fit`, `the most prudent of Best fit and GEV`. */
export function adoptionText(result: Pick<StressResult, 'methods'>, ids: readonly string[]): string {
  const labels = listed(ids.map((id) => methodLabel(result, id)));
  return ids.length > 1 ? `the most prudent of ${labels}` : labels;
}

/** The first and last quote of any currency. A run on peers alone ends at its cut-off. */
export function windowOf({ currencies, cutOff }: StressResult): { first?: IsoDate; last?: IsoDate } {
  const dates = currencies.flatMap(({ first, last }) => (first && last ? [first, last] : [])).sort();
  return { first: dates[0], last: dates.at(-1) ?? cutOff };
}

/** `A, 99.95% (example)`. */
export function gradeText({ rating, confidence, example }: Grade): string {
  return `${rating}, ${formatValue(confidence, 'confidence')}${example ? ' (example)' : ''}`;
}
