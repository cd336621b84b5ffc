import { CALENDAR_DAYS_PER_MONTH, lastOnOrBefore, logChange, MAX_GAP_DAYS } from '../../rates/returns';
import type { RateSeries } from '../../rates/series';
import type { Horizon } from './horizons';

/** The same series, each cut to the dates that all of them have. */
export function onCommonDates(all: readonly RateSeries[]): RateSeries[] {
  const days = all[0].days.filter((day) =>
    all.every((series) => series.days[lastOnOrBefore(series.days, day)] === day),
  );
  return all.map((series) => ({
    ...series,
    days,
    rates: Float64Array.from(days, (day) => series.rates[lastOnOrBefore(series.days, day)]),
  }));
}

export interface Changes {
  /** Where each change starts and ends, as indices of the common dates. */
  starts: number[];
  ends: number[];
  /** By currency: the log change of its value in the base. */
  y: Float64Array[];
}

/** Every overlapping change over a horizon, zeros kept. One counted in days spans no gap in the quotes. */
export function changesOver(common: readonly RateSeries[], { horizon, unit }: Horizon): Changes {
  const { days } = common[0];
  const starts: number[] = [];
  const ends: number[] = [];
  let afterGap = 0;
  days.forEach((day, end) => {
    if (day - days[end - 1] > MAX_GAP_DAYS) afterGap = end;
    const target = day - CALENDAR_DAYS_PER_MONTH * horizon;
    const start = unit === 'days' ? end - horizon : lastOnOrBefore(days, target);
    if (unit === 'days' ? start < afterGap : start < 0 || target - days[start] > MAX_GAP_DAYS) return;
    starts.push(start);
    ends.push(end);
  });
  const y = common.map(({ rates }) =>
    Float64Array.from(ends, (end, at) => logChange(rates[starts[at]], rates[end], 'depreciation')),
  );
  return { starts, ends, y };
}

export interface Losses {
  total: Float64Array;
  byCurrency: Float64Array[];
}

/** Keeps a simulated short position finite. A path that gets this far is far beyond any figure that is shown. */
const GREATEST_LOG_CHANGE = 100;

/** Loss = -Σ value × (e^y - 1). */
export function lossesOf(values: readonly number[], y: readonly Float64Array[]): Losses {
  const total = new Float64Array(y[0].length);
  const byCurrency = y.map((changes, row) => {
    const losses = new Float64Array(total.length);
    for (let at = 0; at < total.length; at++) {
      total[at] += losses[at] = 0 - values[row] * Math.expm1(Math.min(changes[at], GREATEST_LOG_CHANGE));
    }
    return losses;
  });
  return { total, byCurrency };
}
