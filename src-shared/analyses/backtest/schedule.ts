import { calendarOf, longDate, toDay, type Day } from '../../dates';
import { counted, formatValue, listed } from '../../document/format';
import { dailyReturns, lastOnOrBefore } from '../../rates/returns';
import { pairName, type RateSeries } from '../../rates/series';
import { ENOUGH_RETURNS } from '../../factors/methods/daily-law';
import type { Subject } from '../../factors/scope';
import type { BacktestOptions, WalkForward } from './options';
import type { BacktestWarning } from './result';

/** About a year. A split with fewer is not calibrated. */
const LEAST_CALIBRATED = 250;

/** A calibration sees quotes up to `split`, and is tested on windows that start after it, up to `until`. */
export interface Period {
  split: Day;
  until: Day;
}

export interface Schedule {
  periods: Period[];
  /** Where there is no period, the first one says why. */
  warnings: Omit<BacktestWarning, 'currency'>[];
}

type ReturnsBy = (day: Day) => number;

function splitSchedule(series: RateSeries, split: Day, returnsBy: ReturnsBy): Schedule {
  const last = series.days[series.days.length - 1];
  if (last <= split) {
    const message = `${pairName(series)} ends on ${longDate(last)}, so no quote follows the split date. Choose an earlier one.`;
    return { periods: [], warnings: [{ code: 'no-windows', message }] };
  }
  const returns = returnsBy(split);
  const periods = returns < LEAST_CALIBRATED ? [] : [{ split, until: Infinity }];
  if (returns >= ENOUGH_RETURNS) return { periods, warnings: [] };
  const held = `${pairName(series)} has ${counted(returns, 'daily return')} up to ${longDate(split)}`;
  const message =
    periods.length === 0
      ? `${held}, and a calibration needs ${LEAST_CALIBRATED}. Choose a later split date, or a longer source.`
      : `${held}, under the ${formatValue(ENOUGH_RETURNS, 'integer')} that four years give, so its factors may rest on no crisis.`;
  return { periods, warnings: [{ code: 'short-history', message }] };
}

function yearsText(periods: readonly Period[]): string {
  const years = periods.map(({ split }) => String(calendarOf(split).year));
  return years.length > 3 ? `${years[0]} to ${years[years.length - 1]}` : listed(years);
}

function walkForwardSchedule(
  series: RateSeries,
  { years, firstYear, lastYear = Infinity }: WalkForward,
  returnsBy: ReturnsBy,
  dataEnd: Day,
): Schedule {
  const yearEnd = (year: number): Day => toDay(`${year}-12-31`);
  const last = series.days[series.days.length - 1];
  const due: Period[] = [];
  for (let year = firstYear; year <= lastYear && yearEnd(year) < dataEnd; year += years) {
    due.push({ split: yearEnd(year), until: yearEnd(year + years) });
  }
  if (last <= yearEnd(firstYear)) {
    const message = `${pairName(series)} ends on ${longDate(last)}, so no quote follows a calibration at the end of ${firstYear}. Choose an earlier first year.`;
    return { periods: [], warnings: [{ code: 'no-windows', message }] };
  }
  const early = due.filter(({ split }) => returnsBy(split) < ENOUGH_RETURNS);
  const periods = due.slice(early.length);
  const late = periods.filter(({ split }) => split >= last);
  const warnings: Schedule['warnings'] = [];
  if (early.length > 0) {
    const message =
      `${pairName(series)} is not calibrated in ${yearsText(early)}, having fewer than ${counted(ENOUGH_RETURNS, 'daily return')} by then. ` +
      (periods.length > 0 ? `It joins at the end of ${yearsText([periods[0]])}.` : 'It is not tested.');
    warnings.push({ code: 'short-history', message });
  }
  if (late.length > 0) {
    const message = `${pairName(series)} ends on ${longDate(last)}, so its factors from ${yearsText(late)} have no window, and count in the mean factor alone.`;
    warnings.push({ code: 'no-windows', message });
  }
  return { periods, warnings };
}

/** When one currency is calibrated, and why not where it is not. `dataEnd` is the last date of any pair. */
export function scheduleOf(
  { series, unavailable }: Subject,
  options: BacktestOptions,
  dataEnd: Day,
): Schedule {
  if (unavailable) return { periods: [], warnings: [{ code: 'unusable', message: unavailable }] };
  const { days } = dailyReturns(series, options.side, options.keepZeros);
  const returnsBy: ReturnsBy = (day) => lastOnOrBefore(days, day) + 1;
  return options.walkForward
    ? walkForwardSchedule(series, options.walkForward, returnsBy, dataEnd)
    : splitSchedule(series, toDay(options.split!), returnsBy);
}
