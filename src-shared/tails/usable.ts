import { counted, formatValue } from '../document/format';
import { Unavailable } from '../errors';

/** The fewest values to which anything is fitted. */
export const LEAST_VALUES = 10;

export interface Ties {
  distinct: number;
  /** How often the commonest value occurs. */
  commonest: number;
}

export function tiesIn(ascending: Float64Array): Ties {
  let [distinct, commonest, run] = [0, 0, 0];
  for (let at = 0; at < ascending.length; at++) {
    run = at > 0 && ascending[at] === ascending[at - 1] ? run + 1 : 1;
    if (run === 1) distinct++;
    commonest = Math.max(commonest, run);
  }
  return { distinct, commonest };
}

/** To rounding, or so nearly that a density would overflow. */
export function isConstant(ascending: Float64Array): boolean {
  const greatest = ascending[ascending.length - 1];
  return greatest - ascending[0] <= 1e-13 * Math.abs(greatest) + 1e-100;
}

export function requireSpread(ascending: Float64Array): void {
  if (ascending.length === 1) throw new Unavailable('One value has no tail.');
  if (isConstant(ascending)) throw new Unavailable('All values are equal, so there is no tail.');
}

/** Refuses values that no continuous law can stand for. `where` names them, such as "beyond the cut". */
export function requireFittable(ascending: Float64Array, where: string): void {
  const count = ascending.length;
  if (count < LEAST_VALUES) {
    throw new Unavailable(
      `Too few values: a fit needs ${LEAST_VALUES} ${where}, and has ${count || 'none'}.`,
    );
  }
  requireSpread(ascending);
  const { distinct, commonest } = tiesIn(ascending);
  const tied = `The ${counted(count, 'value')} ${where} are too heavily tied for a continuous law`;
  if (distinct < Math.min(LEAST_VALUES, count / 2))
    throw new Unavailable(`${tied}: only ${distinct} differ.`);
  if (commonest > count / 2)
    throw new Unavailable(`${tied}: ${formatValue(commonest, 'integer')} are equal.`);
}

/** How many of the values are no greater than `limit`. */
export function countUpTo(ascending: Float64Array, limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The values strictly above a limit, as a copy that can go to a worker without the rest. */
export function beyond(ascending: Float64Array, limit: number): Float64Array {
  return ascending.slice(countUpTo(ascending, limit));
}
