import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { conventionsOf } from '../app/conventions';
import { readTypedDate } from './typed-date';

const LOCALES = [
  'en-US',
  'en-GB',
  'en-CA',
  'de-DE',
  'fr-FR',
  'nl-NL',
  'sv-SE',
  'es-ES',
  'hu-HU',
  'pl-PL',
  'ja-JP',
];
const conventions = Object.fromEntries(LOCALES.map((locale) => [locale, conventionsOf(locale)]));

const read = (text: string, locale: string) => {
  const outcome = readTypedDate(text, conventions[locale]);
  return outcome.ok ? outcome.value : 'refused';
};

describe('a typed date', () => {
  it.each([
    '2010-07-31',
    '2010/7/31',
    '20100731',
    '31.07.2010',
    '31/7/2010',
    '7/31/2010',
    '31 Jul 2010',
    'July 31st, 2010',
  ])('reads %s in every locale', (text) =>
    LOCALES.forEach((locale) => expect(read(text, locale), locale).toBe('2010-07-31')),
  );

  it.each([
    '31.07.20',
    '31.07.201',
    '2010-07',
    '30.02.2010',
    '2010-31-07',
    '13/13/2010',
    '1 Smarch 2010',
    '2010-07-31x',
  ])('refuses %s', (text) => LOCALES.forEach((locale) => expect(read(text, locale), locale).toBe('refused')));

  it('leaves the order of day and month to the locale, and refuses what that does not settle', () => {
    const inEach = (text: string) => LOCALES.slice(0, 3).map((locale) => read(text, locale));
    expect(inEach('01/07/2010')).toEqual(['2010-01-07', '2010-07-01', 'refused']);
    expect(inEach('01.07.2010')).toEqual(['2010-07-01', '2010-07-01', '2010-07-01']);
  });

  it('reads whatever the locale writes', () => {
    const dates = fc.integer({ min: 0, max: 25_000 }).map((day) => new Date(day * 86_400_000));
    const months = fc.constantFrom('numeric', '2-digit', 'long');
    fc.assert(
      fc.property(dates, months, fc.constantFrom(...LOCALES), (date, month, locale) => {
        const text = date.toLocaleDateString(locale, {
          day: 'numeric',
          month,
          year: 'numeric',
          timeZone: 'UTC',
        });
        expect(read(text, locale), text).toBe(date.toISOString().slice(0, 10));
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});
