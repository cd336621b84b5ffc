import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { conventionsOf } from '../app/conventions';
import { readTypedNumber, typedText, type NumberKind } from './typed-number';

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'es-ES'];
const conventions = Object.fromEntries(LOCALES.map((locale) => [locale, conventionsOf(locale)]));
const [PERCENT, COUNT, MULTIPLE, AMOUNT] = [{ percent: true }, { whole: true }, { near: 1 }, { near: 1e6 }];

const read = (text: string, kind: NumberKind, locale: string) => {
  const outcome = readTypedNumber(text, kind, conventions[locale]);
  return outcome.ok ? outcome.value : 'refused';
};

describe('a typed number', () => {
  it.each<[string, NumberKind, number | 'refused']>([
    ['45.000.000', {}, 45e6],
    ['1,500,000.25', {}, 1_500_000.25],
    ['1.500.000,25', {}, 1_500_000.25],
    ['1 500,250', {}, 1500.25],
    ['1.5m', {}, 1_500_000],
    ['250 k', {}, 250_000],
    ['2,5', {}, 2.5],
    ['0,750', {}, 0.75],
    ['−3e2', {}, -300],
    ['99,985', PERCENT, 0.99985],
    ['99.985%', PERCENT, 0.99985],
    ['2,375', MULTIPLE, 2.375],
    ['2.375', MULTIPLE, 2.375],
    ['20.000', COUNT, 20_000],
    ['20,000', COUNT, 20_000],
    ...[
      '1.2.3',
      '45.000.00',
      '1,50,0',
      '1 5',
      '1,234.567,8',
      '0x10',
      'Infinity',
      '1e999',
      '5%',
      'm',
      '.',
      '-',
    ].map((text): [string, NumberKind, 'refused'] => [text, {}, 'refused']),
  ])('reads %s alike in every locale', (text, kind, value) => {
    for (const locale of LOCALES) expect(read(text, kind, locale), locale).toBe(value);
  });

  it('leaves two readings to the locale, and refuses what that does not settle', () => {
    const inEach = (text: string, kind: NumberKind) =>
      LOCALES.slice(0, 3).map((locale) => read(text, kind, locale));
    expect(inEach('1,500', {})).toEqual([1500, 1.5, 1.5]);
    expect(inEach('1.500', {})).toEqual([1.5, 1500, 'refused']);
    expect(inEach('45.000', AMOUNT)).toEqual(['refused', 45_000, 45_000]);
    expect(inEach('1,250m', AMOUNT)).toEqual([1.25e9, 1.25e6, 1.25e6]);
  });

  const numbers = fc
    .tuple(
      fc.oneof(fc.integer({ min: -999_999, max: 999_999 }), fc.integer()),
      fc.integer({ min: -8, max: 3 }),
    )
    .map(([digits, power]) => Number(`${digits}e${power}`));

  it('reads whatever the locale writes', () => {
    fc.assert(
      fc.property(numbers, fc.constantFrom(...LOCALES), (value, locale) => {
        expect(read(value.toLocaleString(locale, { maximumFractionDigits: 8 }), {}, locale)).toBe(value);
      }),
      { seed: 4, numRuns: 2000 },
    );
  });

  it('reads back whatever a field shows', () => {
    const kinds = fc.constantFrom<NumberKind>({}, PERCENT, COUNT, MULTIPLE, AMOUNT);
    fc.assert(
      fc.property(numbers, kinds, fc.constantFrom(...LOCALES), (value, kind, locale) => {
        expect(read(typedText(value, kind, conventions[locale]), kind, locale)).toBe(value);
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
