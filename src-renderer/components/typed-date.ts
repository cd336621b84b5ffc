import { dayOf, toIso, type IsoDate } from '#shared/dates';
import type { Outcome } from '#shared/errors';
import { system, type Conventions } from '../app/conventions';

/** The month, from 1, whose name alone starts with this word. */
function monthOf(word: string, { months }: Conventions): number | undefined {
  const fits = months.map((names) => word.length >= 3 && names.some((name) => name.startsWith(word)));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : undefined;
}

/** Each way to read the text as a year, a month and a day. The day comes first in the first of two. */
function readings(text: string, locale: Conventions): number[][] {
  const figures = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const words = text.match(/\p{L}{3,}/gu) ?? [];
  const yearAt = figures.findIndex(({ length }) => length === 4);
  const year = Number(figures[yearAt]);
  const [one, other] = figures.filter((_, at) => at !== yearAt).map(Number);
  if (words.length === 1 && figures.length === 2) return [[year, monthOf(words[0], locale) ?? NaN, one]];
  if (figures.length !== 3 || /[a-z]/.test(text) || yearAt === 1) return [];
  return yearAt === 0
    ? [[year, one, other]]
    : [
        [year, other, one],
        [year, one, other],
      ];
}

/** Takes `2010-07-31`, what the locale writes, and whatever else has one sensible reading. The year needs four digits. */
export function readTypedDate(text: string, locale: Conventions = system): Outcome<IsoDate> {
  const dates = readings(text.trim().toLowerCase(), locale)
    .map(([year, month, date]) => dayOf(year, month, date))
    .flatMap((day) => (day === null ? [] : [toIso(day)]));
  if (dates.length === 0) return { ok: false, reason: 'Write a date as 2016-07-31.' };
  const [dayFirst, monthFirst = dayFirst] = dates;
  const mark = /[./-]/.exec(text)?.[0];
  // Nobody writes the month first with points.
  if (dayFirst === monthFirst || mark === '.' || locale.datePattern.startsWith(`dd${mark}`))
    return { ok: true, value: dayFirst };
  return locale.datePattern.startsWith(`mm${mark}`)
    ? { ok: true, value: monthFirst }
    : { ok: false, reason: `Write ${dayFirst} or ${monthFirst}: it could be either.` };
}
