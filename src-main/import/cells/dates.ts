import { dayOf, type Day } from '#shared/dates';
import type { DateOrder } from '#shared/import/formats';
import type { Cell } from '../sheet';
import { monthNamed } from './month-names';
import { wordsOf } from './text';

/** What one cell says of a date, before its column's order is known. */
export type DateShape =
  /** It reads in one way only. A null day is such as 30 February. */
  | { kind: 'fixed'; day: Day | null; yearFirst: boolean }
  /** A whole month or quarter, as its last day. */
  | { kind: 'period'; day: Day }
  /** Three numbers, with the day that each order makes of them. */
  | ({ kind: 'open' } & Record<DateOrder, Day | null>);

const LONGEST_DATE = 60;
const TIME =
  /(?:T|,? |_)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:[a-z]{1,4})? ?(?:[+-]\d\d(?::?\d\d)?)?$/i;
const THREE_NUMBERS = /^(\d{1,4})(?:([-/. ]) ?|[年년] ?)(\d\d?)(?:\2 ?|[月월] ?)(\d{1,4})[.日일Z]?$/;
/** Not any word: a note such as "Updated 2024-01-17" is no date. */
const WEEKDAY = /^(?:\p{L}{2,3}\.?|\p{L}+(?:day|tag|woch|di|che|dag|,)),? /iu;
const FILLER = new Set(['st', 'nd', 'rd', 'th', 'er', 'de', 'of', 'r', 'г']);

/** Two digits mean 1950 to 2049. */
function fullYear(digits: string): number | null {
  if (digits.length === 2) return Number(digits) + (Number(digits) < 50 ? 2000 : 1900);
  return digits.length === 4 && digits[0] !== '0' ? Number(digits) : null;
}

function dayFrom(year: string, month: string | number, date: string): Day | null {
  const full = fullYear(year);
  return full === null || date.length > 2 ? null : dayOf(full, Number(month), Number(date));
}

function period(year: string, month: number): DateShape | null {
  const full = fullYear(year);
  if (full === null || full < 1800 || full > 2200 || month < 1 || month > 12) return null;
  return { kind: 'period', day: Number(dayOf(full + Math.floor(month / 12), (month % 12) + 1, 1)) - 1 };
}

function numericShape(text: string): DateShape | null {
  const three = THREE_NUMBERS.exec(text);
  if (three) {
    const [, first, , second, third] = three;
    if (first.length === 4) return { kind: 'fixed', day: dayFrom(first, second, third), yearFirst: true };
    if (first.length === 3 || third.length % 2 === 1) return null;
    const [dmy, mdy] = [dayFrom(third, second, first), dayFrom(third, first, second)];
    return { kind: 'open', dmy, mdy, ymd: dayFrom(first, second, third) };
  }
  const lettered =
    /^(\d{4})M(\d\d)D(\d\d)$/i.exec(text) ?? /^(19\d\d|20\d\d)([01]\d)([0-3]\d)[T ]\d{6}Z?$/.exec(text);
  if (lettered)
    return { kind: 'fixed', day: dayFrom(lettered[1], lettered[2], lettered[3]), yearFirst: true };
  const month = /^(\d{4})(?:[-/]|-?M)(\d\d?)$/i.exec(text);
  if (month) return period(month[1], Number(month[2]));
  const monthFirst = /^(\d\d?)[-/](\d{4})$/.exec(text);
  if (monthFirst) return period(monthFirst[2], Number(monthFirst[1]));
  const quarter = /^(\d{4})[- ]?Q([1-4])$/i.exec(text);
  return quarter && period(quarter[1], 3 * Number(quarter[2]));
}

function namedShape(text: string): DateShape | null {
  const tokens = (wordsOf(text).match(/\d+|\p{L}+/gu) ?? []).filter((token) => !FILLER.has(token));
  const numbers = tokens.filter((token) => token[0] <= '9');
  const words = tokens.filter((token) => token[0] > '9');
  // A second word can only be the weekday, which comes first.
  if (numbers.length > 2 || words.length === 0 || words.length > 2) return null;
  if (words.length === 2 && (!WEEKDAY.test(text) || numbers.length < 2)) return null;
  const month = numbers.length > 0 ? monthNamed(words[words.length - 1]) : null;
  if (month === null) return null;
  const [first, second] = numbers;
  if (second === undefined)
    return first.length === 4 || /^\p{L}+-\d\d$/u.test(text) ? period(first, month) : null;
  const day = first.length === 4 ? dayFrom(first, month, second) : dayFrom(second, month, first);
  return { kind: 'fixed', day, yearFirst: false };
}

/** A date written as one. The time of day is dropped, and no time zone is applied. */
export function dateShape(cell: Cell): DateShape | null {
  if (typeof cell === 'number' || cell.length < 6 || cell.length > LONGEST_DATE) return null;
  if (/^-?\d*[.,]?\d*$/.test(cell) || !/\d/.test(cell)) return null;
  const text = (cell.includes(':') ? cell.replace(TIME, '') : cell).replace(/^'/, '');
  // Month names come first, since one that is cut to three letters looks like a weekday.
  return numericShape(text) ?? namedShape(text) ?? numericShape(text.replace(WEEKDAY, ''));
}

/** 1 January 1970 as each of Excel's date systems counts it. */
const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };

export function dayOfSerial(serial: number, date1904 = false): Day {
  // A sum of hours can land a hair before midnight.
  return Math.floor(serial + 1e-7) - SERIAL_OF_1970[date1904 ? 1904 : 1900];
}

/** A date written as a number: 20201113, 13112020, Excel's 44148, or seconds or milliseconds since 1970. */
export function numberAsDate(cell: Cell, date1904 = false): DateShape | null {
  const text = String(cell);
  const fixed = (day: Day | null): DateShape => ({ kind: 'fixed', day, yearFirst: false });
  const compact = /^((?:1[89]|2[01])\d\d)([01]\d)([0-3]\d)(?:[T ][\d:]{4,8}Z?)?$/.exec(text);
  if (compact) return fixed(dayFrom(compact[1], compact[2], compact[3]));
  // A spreadsheet drops the leading zero.
  const [, first, second, year] = /^([0-3]?\d)([0-3]\d)(19[5-9]\d|20[0-4]\d)$/.exec(text) ?? [];
  if (year)
    return { kind: 'open', dmy: dayFrom(year, second, first), mdy: dayFrom(year, first, second), ymd: null };
  if (/^[1-7]\d{4}(?:[.,]\d+)?$/.test(text))
    return fixed(dayOfSerial(Number(text.replace(',', '.')), date1904));
  if (/^[1-3]?\d{9}$/.test(text)) return fixed(Math.floor(Number(text) / 86_400));
  return /^[1-3]?\d{12}$/.test(text) ? fixed(Math.floor(Number(text) / 86_400_000)) : null;
}

/** The one day that a title such as "17.03.2025 #53" gives, as it is written there. */
export function dateInText(text: string): string | null {
  const words = text.replace(/[()]|#\d+|[:,](?= |$)|\.$/g, ' ').split(/ +/, 40);
  const found = words.flatMap((_, at) =>
    [1, 3]
      .filter((length) => at + length <= words.length)
      .map((length) => words.slice(at, at + length).join(' '))
      .filter((part) => /\d{4}/.test(part) && (dateShape(part)?.kind ?? 'period') !== 'period')
      .slice(0, 1),
  );
  const days = new Set(found.map((part) => JSON.stringify(dateShape(part))));
  return days.size === 1 ? found[0] : null;
}
