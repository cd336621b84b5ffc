import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../errors';
import { constantOf } from './constant';
import { evaluate, faultOf, spread, type Scope } from './evaluate';
import { renameInFormula } from './names';
import { parseFormula } from './parse';

const ROWS: Record<string, number[]> = { x: [0, 2, -4], 'Net income': [1, 2, 3], Größe: [5, 5, 5] };
const scope: Scope = {
  period: () => 2,
  read: ({ name, previous }) => Float64Array.from(ROWS[name], (value) => (previous ? 10 * value : value)),
};

function valuesOf(text: string): number[] {
  return [...spread(evaluate(parseFormula(text), scope), 3)];
}

describe('formulas', () => {
  it.each([
    ['=1 + 2 * 3', 7],
    ['2 * 3 ^ 2', 18],
    ['-2^2', 4],
    ['2^3^2', 64],
    ['10 - 4 - 3', 3],
    ['54.5% * 200', 109],
    ['(1 + 1)%', 0.02],
    ['−1.5e1', -15],
    ['.5', 0.5],
    ['0.1 + 0.2 > 0.3', 0],
    ['0.1 + 0.2 - 0.3 = 0', 1],
    ['round(-2.5, 0) + ROUND(1.005, 2)', -1.99],
    ['SUM(1, 2, 3) + MIN(4, 2, 9) + MAX(7)', 15],
    ['AND(TRUE, 1 <> 2, NOT(false))', 1],
    ['LN(EXP(2)) * SQRT(ABS(-9))', 6],
  ])('computes %s as a spreadsheet does', (text, expected) => {
    expect(constantOf(text)).toBeCloseTo(expected, 12);
  });

  it('reads rows, the period before and the period number in every draw', () => {
    expect(valuesOf('[Net income] + PREV(x) + PERIOD() + Größe')).toEqual([8, 29, -30]);
  });

  it('ignores a fault in the branch not taken, and lets no other fault vanish', () => {
    expect(valuesOf('IF(x = 0, 0, 1 / x)')).toEqual([0, 0.5, -0.25]);
    for (const text of ['1 / (1 / x)', '(1 / x) > 0', 'MAX(1 / x, 1)', '(1 / x) ^ 0', 'IF(1 / x, 1, 1)']) {
      expect(valuesOf(text)[0]).toBeNaN();
      expect(faultOf(parseFormula(text), scope, 0)).toBe('Division by zero');
    }
    expect(faultOf(parseFormula('1 + SQRT(x)'), scope, 2)).toMatch(/square root/);
  });

  it.each([
    ['1,5', /comma only separates/],
    ['MAX(1,5; 2)', /commas/],
    ['MAX(1 000, 2)', /operator is missing/],
    ['1,', /missing beside a comma/],
    ['Net income', /square brackets/],
    ['1 < x < 2', /chained/],
    ['x.constructor', /only numbers/],
    ['"text"', /only numbers/],
    ['constructor(1)', /no function CONSTRUCTOR/],
    ['PREV(x + 1)', /name of one row/],
    ['IF(x, 1)', /3 arguments, not 2/],
    ['1 +', /cannot be read/],
    ['1e999', /not a usable number/],
    ['(1', /not closed/],
    [`${'('.repeat(33)}1${')'.repeat(33)}`, /32 deep/],
    ['1+'.repeat(500) + '1', /1,000 characters/],
  ])('refuses %s', (text, message) => {
    expect(() => parseFormula(text)).toThrow(InputError);
    expect(() => parseFormula(text)).toThrow(message);
  });

  it('agrees with plain arithmetic on generated expressions', () => {
    const apply: Record<string, (a: number, b: number) => number> = {
      '+': (a, b) => a + b,
      '-': (a, b) => a - b,
      '*': (a, b) => a * b,
    };
    const { term } = fc.letrec<{ term: [string, number] }>((tie) => ({
      term: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: -9, max: 9 }).map((value): [string, number] => [String(value), value]),
        fc
          .tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term'))
          .map(([a, symbol, b]): [string, number] => [
            `(${a[0]}${symbol}${b[0]})`,
            apply[symbol](a[1], b[1]),
          ]),
      ),
    }));
    fc.assert(
      fc.property(term, ([text, value]) => constantOf(text) === value),
      { seed: 1, numRuns: 300 },
    );
  });

  it('renames references and nothing else', () => {
    expect(renameInFormula('=max(MAX, [max]) + maximum', 'Max', 'Top rate')).toBe(
      '=max([Top rate], [Top rate]) + maximum',
    );
    expect(renameInFormula('1e3 * e3', 'e3', 'y')).toBe('1e3 * y');
  });
});
