// What the time of day changes about the day that a quote belongs to.
import { isClock, timeOfDay } from '../cells/times';
import { cellAt, spread } from '../sheet';
import type { Quotes } from './quotes';

const HOUR = 3600;
const [SUNDAY, FRIDAY] = [3, 1];
/** Five in New York, when the market's day begins, is the earliest that a daily candle opens. */
const EARLIEST_OPEN = 17 * HOUR;
const LATE = 21 * HOUR;

export const LAST_OF_EACH_DAY = 'It has several quotes a day. The last of each day is read.';
export const EVENING_CANDLES =
  'Its days are stamped on the evening before, from Sunday to Thursday. Each quote is dated by the next day, on which it closes.';
export const MOVING_CLOCKS =
  'Its days start at midnight, or just before it when the clocks have changed. Those that start before it are dated by the next day.';

/** For each quote, from its date or from a column of times beside that. Null where there are none. */
function timesOf({ sheet, source, rows }: Quotes): Float64Array | null {
  const { index } = source.dateColumn;
  const sample = spread(source.rows, 20);
  const beside = (row: number): string => String(cellAt(sheet, row, index + 1));
  const isHeadedTime = source.rows[0] > 0 && /^<?time>?$/i.test(beside(0));
  if (isHeadedTime && sample.every((row) => /^\d{1,6}$/.test(beside(row))))
    return Float64Array.from(
      rows,
      (row) =>
        timeOfDay(
          beside(row)
            .padStart(6, '0')
            .replace(/(..)(..)/, '$1:$2:'),
        ) ?? 0,
    );
  const column = sample.some((row) => isClock(cellAt(sheet, row, index + 1))) ? index + 1 : index;
  if (!sample.some((row) => timeOfDay(cellAt(sheet, row, column)))) return null;
  return Float64Array.from(rows, (row) => timeOfDay(cellAt(sheet, row, column)) ?? 0);
}

/** Why the quotes that are stamped in the evening belong to the next day, if they do. */
function eveningReason({ days }: Quotes, times: Float64Array, candles: boolean): string | null {
  const count = (fits: (time: number, weekday: number) => boolean): number =>
    times.filter((time, at) => fits(time, ((days[at] % 7) + 7) % 7)).length;
  const [evenings, midnights] = [count(isEvening), count((time) => time === 0)];
  const isDaily = new Set(days).size > 0.7 * days.length;
  if (!isDaily || evenings === 0 || evenings + midnights < 0.8 * days.length) return null;
  const [sundays, fridays] = [SUNDAY, FRIDAY].map((day) =>
    count((time, on) => isEvening(time) && on === day),
  );
  const late = count((time) => isEvening(time) && time >= LATE) === evenings;
  if (midnights > 0) return late && (sundays > 0 || (candles && fridays === 0)) ? MOVING_CLOCKS : null;
  // The market opens on Sunday evening, so a candle that is stamped then is stamped at its start.
  const opens = 4 * fridays < sundays ? late || candles : sundays > 0 && late && candles;
  return opens ? EVENING_CANDLES : null;
}

function isEvening(time: number): boolean {
  return time >= EARLIEST_OPEN && time % HOUR === 0;
}

/** One quote for each trading day. `said` gains what the user must be told. Quotes of one instant all stay, to be compared. */
export function byTradingDay(quotes: Quotes, candles: boolean, said: Set<string>): Quotes {
  const times = timesOf(quotes);
  if (!times) return quotes;
  const reason = eveningReason(quotes, times, candles);
  const days = quotes.days.map((day, at) => day + Number(reason !== null && isEvening(times[at])));
  if (reason) said.add(reason);
  const instants = times.map((time, at) => 24 * HOUR * quotes.days[at] + time);
  const latest = new Map<number, number>();
  days.forEach((day, at) => latest.set(day, Math.max(instants[at], latest.get(day) ?? -Infinity)));
  const isLast = (_: number, at: number): boolean => instants[at] === latest.get(days[at]);
  const kept = days.filter(isLast);
  if (kept.length < days.length) said.add(LAST_OF_EACH_DAY);
  return { ...quotes, days: kept, rates: quotes.rates.filter(isLast), rows: quotes.rows.filter(isLast) };
}
