import { longDate, toDay, type IsoDate } from '../dates';
import { samePair } from './pair';
import type { Adjustment, RateSeries } from './series';

function movesConfirmedIn(adjustments: readonly Adjustment[]): IsoDate[] {
  return adjustments.flatMap((each) => {
    if (each.kind === 'splice')
      return movesConfirmedIn(each.inherited ?? []).filter((date) => date < each.date);
    return each.kind === 'confirm' && !each.misread ? [each.date] : [];
  });
}

function adjust(series: RateSeries, adjustments: readonly Adjustment[]): RateSeries {
  const rates = series.rates.slice();
  const excluded = new Set<number>();
  for (const adjustment of adjustments) {
    const day = toDay(adjustment.date);
    if (adjustment.kind === 'exclude') excluded.add(day);
    if (adjustment.kind !== 'rescale') continue;
    for (let index = 0; series.days[index] < day; index++) rates[index] *= adjustment.factor;
  }
  const misreads = adjustments.filter((each) => each.kind === 'misread');
  const confirmedMoves = movesConfirmedIn(adjustments);
  return {
    ...series,
    ...(misreads.length + confirmedMoves.length > 0 && { review: { misreads, confirmedMoves } }),
    days: series.days.filter((day) => !excluded.has(day)),
    rates: rates.filter((_, index) => !excluded.has(series.days[index])),
  };
}

/**
 * The series that analyses read; the originals are left as they are. A splice changes nothing here:
 * its older quotes are stored with the series, and the adjustment records where they came from.
 */
export function applyAdjustments(
  series: readonly RateSeries[],
  adjustments: readonly Adjustment[],
): RateSeries[] {
  return series.map((each) => {
    const own = adjustments.filter((adjustment) => samePair(adjustment, each));
    return own.length > 0 ? adjust(each, own) : each;
  });
}

/** With enough digits for an auditor to repeat the multiplication. */
export function multiplierText(factor: number): string {
  return factor.toLocaleString('en', { maximumSignificantDigits: 12 });
}

/** What was done, without the pair or the reason. */
export function describeAdjustment(adjustment: Adjustment): string {
  const date = longDate(adjustment.date);
  switch (adjustment.kind) {
    case 'exclude':
      return `The quote of ${date} is excluded.`;
    case 'rescale':
      return `Quotes before ${date} are multiplied by ${multiplierText(adjustment.factor)}.`;
    case 'confirm':
      return adjustment.misread
        ? `Confirmed as right, although ${adjustment.misread.reason}`
        : `The move on ${date} is confirmed as real.`;
    case 'misread':
      return `Quotes from ${date} to ${longDate(adjustment.until)} are likely misread. This is not settled.`;
    case 'splice':
      return `Quotes before ${date} come from ${adjustment.source}.`;
  }
}
