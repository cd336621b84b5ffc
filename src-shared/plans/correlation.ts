import { InputError } from '../errors';
import { constantOf } from './formula/constant';
import { nameKey } from './formula/names';
import type { Plan } from './plan';
import type { Problems } from './problems';
import { cholesky } from '../math/cholesky';

/** Allows a correlation of ±1. */
const ROUNDING = 1e-10;

/** The factor of the Gaussian copula that has the plan's rank correlations. Null if there are none. */
export function correlationFactor({ risks, correlations }: Plan, problems: Problems): number[][] | null {
  if (correlations.length === 0) return null;
  const matrix = risks.map((_, row) => risks.map((__, column) => Number(row === column)));
  const keys = risks.map(({ name }) => nameKey(name));
  const given = new Set<string>();
  correlations.forEach(({ first, second, value }, index) =>
    problems.guard(`correlations.${index}.value`, () => {
      const [a, b] = [first, second].map((name) => {
        if (!keys.includes(nameKey(name))) throw new InputError(`No risk is named "${name}".`);
        return keys.indexOf(nameKey(name));
      });
      const pair = `${Math.min(a, b)} ${Math.max(a, b)}`;
      if (a === b) throw new InputError('Choose two different risks.');
      if (given.has(pair)) throw new InputError('These two risks have a correlation already.');
      given.add(pair);
      const rank = constantOf(value);
      if (Math.abs(rank) > 1) throw new InputError('A correlation lies between -1 and 1.');
      matrix[a][b] = matrix[b][a] = 2 * Math.sin((Math.PI * rank) / 6);
    }),
  );
  const factor = cholesky(matrix, ROUNDING);
  if (!factor) {
    problems.add(
      `correlations.${correlations.length - 1}.value`,
      'These correlations contradict one another. Weaken them, or add those that they imply: a pair not listed counts as 0.',
    );
  }
  return factor;
}
