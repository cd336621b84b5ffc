import { toDay, type Day, type IsoDate } from '../dates';
import { Unavailable } from '../errors';
import { pairName, type RateSeries, type Side } from './series';
import { spacingOf } from './spacing';
import type { DatedValues } from '../dates';

/** No return spans more calendar days than this, and no quote stands in for a date further off. */
export const MAX_GAP_DAYS = 10;

/** The calendar days in one month of an overlapping loss. */
export const CALENDAR_DAYS_PER_MONTH = 30;

/** Inverting and crossing round off, so that an unchanged rate can differ in its last digits. */
const ROUNDING = 8 * Number.EPSILON;

/** Both ends are included, and either may be left open. */
export interface DateWindow {
  from?: IsoDate;
  to?: IsoDate;
}

export interface DailyReturns extends DatedValues {
  /** Unchanged quotes. They are among the values only if they were kept. */
  zeros: number;
  /** Returns dropped for spanning more than ten calendar days. */
  gaps: number;
}

/** The index of the last day that is not after `day`, or -1. */
export function lastOnOrBefore(days: Int32Array, day: Day): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] <= day) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A copy, so that sending it to a worker does not send the quotes outside the window too. */
export function inWindow(series: RateSeries, { from, to }: DateWindow): RateSeries {
  const start = from ? lastOnOrBefore(series.days, toDay(from) - 1) + 1 : 0;
  const end = to ? lastOnOrBefore(series.days, toDay(to)) + 1 : series.days.length;
  return { ...series, days: series.days.slice(start, end), rates: series.rates.slice(start, end) };
}

/** y between two rates: negative when the holder of this side's risk loses. */
export function logChange(earlier: number, later: number, side: Side): number {
  if (isUnchanged(earlier, later)) return 0;
  const change = Math.log(later) - Math.log(earlier);
  return side === 'depreciation' ? -change : change;
}

function isUnchanged(earlier: number, later: number): boolean {
  return Math.abs(later - earlier) <= ROUNDING * earlier;
}

export function dailyReturns({ days, rates }: RateSeries, side: Side, keepZeros = false): DailyReturns {
  const ends = new Int32Array(days.length);
  const values = new Float64Array(days.length);
  let count = 0;
  let zeros = 0;
  let gaps = 0;
  for (let at = 1; at < days.length; at++) {
    if (days[at] - days[at - 1] > MAX_GAP_DAYS) {
      gaps++;
      continue;
    }
    const change = logChange(rates[at - 1], rates[at], side);
    if (change === 0) zeros++;
    if (change === 0 && !keepZeros) continue;
    ends[count] = days[at];
    values[count++] = change;
  }
  return { days: ends.subarray(0, count), values: values.subarray(0, count), zeros, gaps };
}

/** Minus y over the `months` that end at each quote, so that a loss is positive. Zeros stay. */
export function overlappingLosses(series: RateSeries, side: Side, months: number): DatedValues {
  return lossesByHorizon(series, side)(months);
}

/**
 * `overlappingLosses` for one horizon after another, sharing the logarithms and the memory, which are most of
 * the work. Each answer is valid until the next is asked for.
 */
export function lossesByHorizon({ days, rates }: RateSeries, side: Side): (months: number) => DatedValues {
  const sign = side === 'depreciation' ? 1 : -1;
  const levels = rates.map(Math.log);
  const ends = new Int32Array(days.length);
  const values = new Float64Array(days.length);
  return (months) => {
    let count = 0;
    let start = -1;
    for (let at = 0; at < days.length; at++) {
      const target = days[at] - CALENDAR_DAYS_PER_MONTH * months;
      while (days[start + 1] <= target) start++;
      if (start < 0 || target - days[start] > MAX_GAP_DAYS) continue;
      ends[count] = days[at];
      values[count++] = isUnchanged(rates[start], rates[at]) ? 0 : sign * levels[at] - sign * levels[start];
    }
    return { days: ends.subarray(0, count), values: values.subarray(0, count) };
  };
}

/** Throws `Unavailable` where most quotes are further apart than a long weekend. */
export function requireDaily(series: RateSeries): void {
  const { frequency } = spacingOf(series.days);
  if (frequency === 'daily') return;
  throw new Unavailable(`${pairName(series)} is a ${frequency} series, and this analysis needs daily data.`);
}
