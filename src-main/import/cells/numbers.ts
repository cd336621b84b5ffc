import type { DecimalMark } from '#shared/import/formats';
import type { Cell } from '../sheet';

const LONGEST_NUMBER = 60;
const SIMPLE: Record<DecimalMark, RegExp> = { point: /^\d+(?:\.\d+)?$/, comma: /^\d+(?:,\d+)?$/ };

// Thousands come in threes, or in India's twos before the last three.
const DIGITS: Record<DecimalMark, RegExp> = {
  point:
    /^(?:\d+|[1-9]\d{0,2}(?:([, '’])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^(?:\d+|[1-9]\d{0,2}(?:([. '’])\d{3})(?:\1\d{3})*)?(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

const DRESSED = /^'?(\()?([+-])? ?[$€£¥]? ?([+-])?([\d.,][\d., '’]*?(?:e[+-]?\d+)?) ?([$€£¥%])? ?(-)?(\))?$/i;

/** The value of a cell under one decimal mark, or null. Takes signs, brackets, currency symbols and percentages. */
export function parseNumber(cell: Cell, mark: DecimalMark): number | null {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : null;
  if (cell.length > LONGEST_NUMBER) return null;
  if (SIMPLE[mark].test(cell)) return Number(mark === 'point' ? cell : cell.replace(',', '.'));
  const parts = DRESSED.exec(cell);
  if (!parts) return null;
  const [, opened, outerSign, innerSign, digits, unit, trailingSign, closed] = parts;
  const signs = [opened, outerSign, innerSign, trailingSign].filter(Boolean);
  if (signs.length > 1 || Boolean(opened) !== Boolean(closed) || !DIGITS[mark].test(digits)) return null;
  const plain =
    mark === 'point' ? digits.replace(/[, '’]/g, '') : digits.replace(/[. '’]/g, '').replace(',', '.');
  const size = unit === '%' ? dividedExactly(Number(plain), 100) : Number(plain);
  if (!Number.isFinite(size)) return null;
  return signs.length > 0 && signs[0] !== '+' && size > 0 ? -size : size;
}

/** Divides by a power of ten with no binary residue: 2.857 over 100 is 0.02857. */
export function dividedExactly(value: number, by: number): number {
  return by === 1 ? value : Number((value / by).toPrecision(15));
}

export function isNumber(cell: Cell): boolean {
  return parseNumber(cell, 'point') !== null || parseNumber(cell, 'comma') !== null;
}

export function hasFraction(cell: Cell): boolean {
  return typeof cell === 'number' ? !Number.isInteger(cell) : /[.,]/.test(cell) && isNumber(cell);
}

const PLAINLY_POINT = /^\d+\.(?:\d\d?|\d{4,20})$/;

/** The only mark under which a cell is a number; `either` for such as 1,234; null where the mark makes no odds. */
export function markOf(cell: Cell): DecimalMark | 'either' | null {
  if (typeof cell === 'number') return null;
  if (PLAINLY_POINT.test(cell)) return 'point';
  if (!cell.includes('.') && !cell.includes(',')) return null;
  const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
  if (point === comma) return null;
  return point === null ? 'comma' : comma === null ? 'point' : 'either';
}
