import { calendarOf, toDay, toIso, type Day } from '../../dates';
import { listed } from '../../document/format';
import { warning, type Warning } from '../../document/warnings/warning';
import { dailyReturns, lastOnOrBefore } from '../../rates/returns';
import { pairName, type RateSeries } from '../../rates/series';
import { ENOUGH_RETURNS } from '../../factors/methods/daily-law';
import type { Subject } from '../../factors/scope';
import type { BacktestOptions, WalkForward } from './options';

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
  warnings: Warning[];
}

type ReturnsBy = (day: Day) => number;

function splitSchedule(series: RateSeries, split: Day, returnsBy: ReturnsBy): Schedule {
  const last = series.days[series.days.length - 1];
  const pair = pairName(series);
  if (last <= split)
    return { periods: [], warnings: [warning('no-windows/split', { pair, last: toIso(last) })] };
  const returns = returnsBy(split);
  const periods = returns < LEAST_CALIBRATED ? [] : [{ split, until: Infinity }];
  if (returns >= ENOUGH_RETURNS) return { periods, warnings: [] };
  const held = { pair, returns, split: toIso(split) };
  const short =
    periods.length === 0
      ? warning('short-history/not-calibrated', { ...held, needed: LEAST_CALIBRATED })
      : warning('short-history/calibrated', { ...held, needed: ENOUGH_RETURNS });
  return { periods, warnings: [short] };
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
  const ending = { pair: pairName(series), last: toIso(last) };
  if (last <= yearEnd(firstYear))
    return { periods: [], warnings: [warning('no-windows/first-year', { ...ending, year: firstYear })] };
  const early = due.filter(({ split }) => returnsBy(split) < ENOUGH_RETURNS);
  const periods = due.slice(early.length);
  const late = periods.filter(({ split }) => split >= last);
  const warnings: Warning[] = [];
  if (early.length > 0) {
    const joins = periods.length > 0 ? yearsText([periods[0]]) : null;
    const values = { pair: ending.pair, years: yearsText(early), needed: ENOUGH_RETURNS, joins };
    warnings.push(warning('short-history/joins-late', values));
  }
  if (late.length > 0) warnings.push(warning('no-windows/late-years', { ...ending, years: yearsText(late) }));
  return { periods, warnings };
}

/** When one currency is calibrated, and why not where it is not. `dataEnd` is the last date of any pair. */
export function scheduleOf(
  { series, unavailable }: Subject,
  options: BacktestOptions,
  dataEnd: Day,
): Schedule {
  if (unavailable) return { periods: [], warnings: [warning('unusable', { reason: unavailable })] };
  const { days } = dailyReturns(series, options.side, options.keepZeros);
  const returnsBy: ReturnsBy = (day) => lastOnOrBefore(days, day) + 1;
  return options.walkForward
    ? walkForwardSchedule(series, options.walkForward, returnsBy, dataEnd)
    : splitSchedule(series, toDay(options.split!), returnsBy);
}
