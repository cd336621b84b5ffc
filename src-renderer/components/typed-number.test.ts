import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTypedNumber, typedText } from './typed-number';

describe('a typed number', () => {
  it.each([
    ['1,500,000', false, 1_500_000],
    ['1.5m', false, 1_500_000],
    ['250 k', false, 250_000],
    ['2,5', false, 2.5],
    ['0,750', false, 0.75],
    ['−3e2', false, -300],
    ['99.985%', true, 0.99985],
  ])('reads %s', (text, percent, value) =>
    expect(readTypedNumber(text, percent)).toEqual({ ok: true, value }),
  );

  it.each(['1,500', '99,985', '1.2.3', '0x10', 'Infinity', '1e999', '5%', 'm'])('refuses %s', (text) => {
    expect(readTypedNumber(text, false).ok).toBe(false);
  });

  it('reads back whatever a field shows', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -99_999_999, max: 99_999_999 }),
        fc.integer({ min: -10, max: 3 }),
        fc.boolean(),
        (digits, power, percent) => {
          const value = Number(`${digits}e${power}`);
          expect(readTypedNumber(typedText(value, percent), percent)).toEqual({ ok: true, value });
        },
      ),
      { seed: 4, numRuns: 2000, examples: [[12_345, 0, false]] },
    );
  });
});
