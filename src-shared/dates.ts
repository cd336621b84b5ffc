/** A calendar date with no time zone, as days since 1970-01-01. */
export type Day = number;

/** A calendar date as `2016-07-31`: the form in options, results and files. */
export type IsoDate = string;

export const MS_PER_DAY = 86_400_000;

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
] as const;

/** The day for a year, a month from 1 and a day of the month, or null if the calendar has no such date. */
export function dayOf(year: number, month: number, date: number): Day | null {
  const moment = new Date(Date.UTC(year, month - 1, date));
  const exists =
    moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === date;
  return exists ? moment.getTime() / MS_PER_DAY : null;
}

export function calendarOf(day: Day): { year: number; month: number; date: number } {
  const moment = new Date(day * MS_PER_DAY);
  return { year: moment.getUTCFullYear(), month: moment.getUTCMonth() + 1, date: moment.getUTCDate() };
}

export function parseIsoDate(text: string): Day | null {
  const parts = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text);
  return parts && dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

/** For dates that have been validated already. */
export function toDay(date: IsoDate): Day {
  const day = parseIsoDate(date);
  if (day === null) throw new RangeError(`Not a calendar date: ${date}`);
  return day;
}

export function toIso(day: Day): IsoDate {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** `13 April 2026`, for sentences. */
export function longDate(when: Day | IsoDate): string {
  const { year, month, date } = calendarOf(typeof when === 'string' ? toDay(when) : when);
  return `${date} ${MONTH_NAMES[month - 1]} ${year}`;
}

/** `21 December 2026, 14:05 UTC`: in UTC, so that a report reads the same wherever it is opened. */
export function formatTimestamp(timestamp: string): string {
  return `${longDate(timestamp.slice(0, 10))}, ${timestamp.slice(11, 16)} UTC`;
}

/** Each value is dated by the quote at which it ends. */
export interface DatedValues {
  days: Int32Array;
  values: Float64Array;
}

/** By the user's own clock and time zone. */
export function today(): IsoDate {
  const now = new Date();
  return toIso(Math.floor((now.getTime() - now.getTimezoneOffset() * 60_000) / MS_PER_DAY));
}
