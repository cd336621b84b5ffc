import type { Difference } from './run';

/** Two JavaScript engines may round `exp` or `log` differently, and a fit then stops a step apart. */
const RELATIVE_TOLERANCE = 1e-6;
const ABSOLUTE_TOLERANCE = 1e-12;

export interface Comparison {
  compared: number;
  differences: Difference[];
}

/** A sentence only words the codes and numbers beside it, and a later version may word them better. */
function isSentence(value: unknown): boolean {
  return typeof value === 'string' && value.split(' ').length > 3;
}

function same(stored: unknown, recomputed: unknown): boolean {
  if (typeof stored !== 'number' || typeof recomputed !== 'number') return stored === recomputed;
  return Math.abs(stored - recomputed) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(stored);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Tells an auditor which row it is: `[USD 3 gev]` says more than `[57]`. */
function rowName(row: unknown, index: number): string {
  if (!isObject(row)) return String(index);
  const names = ['currency', 'horizon', 'method', 'agency', 'family', 'name', 'period'].map(
    (key) => row[key],
  );
  return (
    names.filter((name) => typeof name === 'string' || typeof name === 'number').join(' ') || String(index)
  );
}

/** Checks every stored value against its recomputed twin. Fields that a later version adds are no difference. */
export function compareResults(storedResult: unknown, recomputedResult: unknown): Comparison {
  const comparison: Comparison = { compared: 0, differences: [] };
  const walk = (stored: unknown, recomputed: unknown, path: string): void => {
    if (Array.isArray(stored) && Array.isArray(recomputed)) {
      if (stored.length !== recomputed.length) walk(stored.length, recomputed.length, `${path}.length`);
      else stored.forEach((row, at) => walk(row, recomputed[at] ?? null, `${path}[${rowName(row, at)}]`));
    } else if (isObject(stored) && isObject(recomputed)) {
      for (const key of Object.keys(stored))
        walk(stored[key], recomputed[key], path ? `${path}.${key}` : key);
    } else if (!isSentence(stored) || !isSentence(recomputed)) {
      comparison.compared++;
      if (same(stored, recomputed)) return;
      const brief = (value: unknown): unknown => (isObject(value) ? '(a group of values)' : (value ?? null));
      comparison.differences.push({ path, stored: brief(stored), recomputed: brief(recomputed) });
    }
  };
  walk(storedResult, recomputedResult, '');
  return comparison;
}
