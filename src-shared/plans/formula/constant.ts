import { InputError } from '../../errors';
import { PLAN_LIMITS, TOO_LARGE } from '../limits';
import { evaluate, faultOf, type Scope } from './evaluate';
import { parseFormula } from './parse';

function refuse(): never {
  throw new InputError('Type a number here, such as 1.5 or 3%. This cell cannot read other rows.');
}

const NO_ROWS: Scope = { period: refuse, read: refuse };

/** The value of a cell that must be a number, or arithmetic on numbers. */
export function constantOf(text: string): number {
  if (text.trim() === '') throw new InputError('Type a number.');
  const formula = parseFormula(text);
  const [value] = evaluate(formula, NO_ROWS);
  if (Number.isNaN(value)) throw new InputError(`${faultOf(formula, NO_ROWS, 0)}.`);
  if (Math.abs(value) > PLAN_LIMITS.amount) throw new InputError(TOO_LARGE);
  return value;
}
