/** Works on whole columns of draws. A draw with no answer becomes NaN, and stays so. */
export interface Operation {
  /** The least and the greatest number of arguments. With more than two, `apply` is folded over them. */
  arity: readonly [number, number];
  apply(a: number, b: number): number;
  /** Gives true (1) or false (0). */
  logical?: boolean;
  /** Why finite arguments had no answer. */
  fault?(a: number, b: number): string | undefined;
}

const ONE = [1, 1] as const;
const TWO = [2, 2] as const;
const MANY = [1, 50] as const;

/** Like a spreadsheet, takes 0.1 + 0.2 as equal to 0.3: a covenant must not trip on rounding. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-14 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
}

export const sum = (a: number, b: number): number => difference(a, -b);
export const product = (a: number, b: number): number => a * b;

function comparison(holds: (gap: number) => boolean): Operation {
  return { arity: TWO, logical: true, apply: (a, b) => Number(holds(difference(a, b))) };
}

function roundHalfAway(value: number, digits: number): number {
  const unit = 10 ** Math.trunc(digits);
  return (Math.sign(value) * Math.round(Math.abs(value) * unit * (1 + Number.EPSILON))) / unit;
}

function powerFault(base: number, exponent: number): string | undefined {
  if (base === 0) return 'Division by zero';
  return base < 0 && !Number.isInteger(exponent) ? 'A fractional power of a negative number' : undefined;
}

export const NEGATE: Operation = { arity: ONE, apply: (a) => -a };
export const PERCENT: Operation = { arity: ONE, apply: (a) => a / 100 };

/** With their precedence, which is a spreadsheet's. */
export const OPERATORS = new Map<string, Operation & { precedence: number }>([
  ['=', { precedence: 1, ...comparison((gap) => gap === 0) }],
  ['<>', { precedence: 1, ...comparison((gap) => gap !== 0) }],
  ['<', { precedence: 1, ...comparison((gap) => gap < 0) }],
  ['<=', { precedence: 1, ...comparison((gap) => gap <= 0) }],
  ['>', { precedence: 1, ...comparison((gap) => gap > 0) }],
  ['>=', { precedence: 1, ...comparison((gap) => gap >= 0) }],
  ['+', { precedence: 2, arity: TWO, apply: sum }],
  ['-', { precedence: 2, arity: TWO, apply: difference }],
  ['*', { precedence: 3, arity: TWO, apply: product }],
  [
    '/',
    {
      precedence: 3,
      arity: TWO,
      apply: (a, b) => a / b,
      fault: (_, b) => (b === 0 ? 'Division by zero' : undefined),
    },
  ],
  ['^', { precedence: 4, arity: TWO, apply: (a, b) => a ** b, fault: powerFault }],
]);

/** Everything that a formula can call, beside IF, PREV and PERIOD, which are forms of their own. */
export const FUNCTIONS = new Map<string, Operation>([
  ['SUM', { arity: MANY, apply: sum }],
  ['MIN', { arity: MANY, apply: (a, b) => Math.min(a, b) }],
  ['MAX', { arity: MANY, apply: (a, b) => Math.max(a, b) }],
  ['ABS', { arity: ONE, apply: (a) => Math.abs(a) }],
  ['ROUND', { arity: TWO, apply: roundHalfAway }],
  ['EXP', { arity: ONE, apply: (a) => Math.exp(a) }],
  ['LN', { arity: ONE, apply: (a) => Math.log(a), fault: () => 'The logarithm of zero or less' }],
  ['SQRT', { arity: ONE, apply: (a) => Math.sqrt(a), fault: () => 'The square root of a negative number' }],
  ['AND', { arity: [2, 50], logical: true, apply: (a, b) => Number(a !== 0 && b !== 0) }],
  ['OR', { arity: [2, 50], logical: true, apply: (a, b) => Number(a !== 0 || b !== 0) }],
  ['NOT', { arity: ONE, logical: true, apply: (a) => Number(a === 0) }],
]);
