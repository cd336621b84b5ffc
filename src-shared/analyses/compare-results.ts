import type { DistributionSpec } from '../distributions/distribution';
import { distributionOf } from '../distributions/families';
import type { Difference } from './run';
import { FITTED, type StoredForm, type Tolerance } from './stored-form';

type Group = Record<string, unknown>;

export interface Comparison {
  compared: number;
  differences: Difference[];
}

/** The only text that is a figure: codes and dates. The rest words them, and a later version may word them better. */
const CODES =
  /\.(status|family|chosen|method|direction|first|last|start|end|ended|dates?|\w+Date|\w+Start|added|dropped|revised|before|after|missing)$/;
const QUANTILE_LEVELS = [0.001, 0.01, 0.25, 0.5, 0.75, 0.99, 0.999];

function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a key, such as `factors[USD 3 gev].factor`, is or lies under what the pattern names. */
export function fitsPattern(key: string, pattern: string): boolean {
  const anyRows = '(\\[[^\\]]*\\])*';
  const fields = pattern.split(/\.(?![^[]*\])/).map((part) => {
    if (part === '**') return '(\\..*)?';
    const [names, row = ''] = part.split(/[[\]]/);
    const words = row.split(' ').filter(Boolean);
    const named = words.map((word) => `(?=\\[([^\\]]* )?${word}[ \\]])`).join('');
    return `\\.(${names.replace(/[{}]/g, '').replaceAll(',', '|')})${named}${anyRows}`;
  });
  return new RegExp(`^${fields.join('')}(\\.|$)`).test(`.${key}`);
}

export function agree(stored: unknown, recomputed: unknown, tolerance: Tolerance, scale = 0): boolean {
  if (typeof stored !== 'number' || typeof recomputed !== 'number') return stored === recomputed;
  const size = Math.max(Math.abs(stored), scale);
  return Math.abs(stored - recomputed) <= tolerance.absolute + tolerance.relative * size;
}

/** Tells an auditor which row it is: `[USD 3 gev]` says more than `[57]`. Rows with no name go by their place. */
function byName(rows: unknown[], rowKeys: string[]): Map<string, unknown> {
  const named = new Map<string, unknown>();
  rows.forEach((row, at) => {
    const values = isGroup(row) ? rowKeys.map((key) => row[key]) : [];
    const words = values.filter((value) => typeof value === 'string' || typeof value === 'number');
    const name = words.join(' ').replace(/[[\]]/g, '') || String(at);
    named.set(named.has(name) ? `${name} ${at}` : name, row);
  });
  return named;
}

/** Far-apart parameters can give one law, as when a hyperbolic fit tends to the normal. */
function isIllIdentified(stored: Group, recomputed: Group): boolean {
  const [params, twins] = [stored.params, recomputed.params];
  if (!stored.family || stored.family !== recomputed.family || !isGroup(params) || !isGroup(twins))
    return false;
  return Object.keys(params).some((name) => !agree(params[name], twins[name], FITTED));
}

/** Standard errors come from the curvature of a likelihood, which is rounding noise along a flat ridge. */
function firmErrors(stored: Group, recomputed: Group): Group {
  const { params, standardErrors: errors } = stored;
  if (!isGroup(params) || errors === undefined) return stored;
  const isFirm = ([name]: [string, unknown]): boolean =>
    [errors, recomputed.standardErrors].every(
      (each) => isGroup(each) && Number(each[name] ?? Infinity) < Math.abs(Number(params[name])) / 4,
    );
  const all = Object.entries(errors ?? {});
  const firm = all.filter(isFirm);
  const isFlat = firm.length === 0 || firm.length < all.length / 2;
  return { ...stored, standardErrors: isFlat ? undefined : Object.fromEntries(firm) };
}

function byQuantiles(fit: Group): Group {
  const law = distributionOf(fit as unknown as DistributionSpec);
  const quantiles = QUANTILE_LEVELS.map((level) => law.quantile(level));
  return { ...fit, params: undefined, standardErrors: undefined, quantiles };
}

/** Checks each stored figure against the recomputed one of the same key. New figures are no difference. */
export function compareResults(
  form: StoredForm,
  storedResult: unknown,
  recomputedResult: unknown,
): Comparison {
  const comparison: Comparison = { compared: 0, differences: [] };
  const rules = Object.entries(form.figures).reverse();
  const tolerances = new Map<string, Tolerance | null>();
  const toleranceOf = (field: string): Tolerance | null => {
    if (!tolerances.has(field))
      tolerances.set(field, rules.find(([pattern]) => fitsPattern(field.slice(1), pattern))?.[1] ?? null);
    return tolerances.get(field) ?? null;
  };

  /** `field` is the key with no rows in it. */
  function walk(stored: unknown, recomputed: unknown, key: string, field: string, scale = 0): void {
    if (stored === undefined) return;
    if (Array.isArray(stored) && Array.isArray(recomputed)) return walkRows(stored, recomputed, key, field);
    if (isGroup(stored) && isGroup(recomputed)) {
      const [one, other] = isIllIdentified(stored, recomputed)
        ? [byQuantiles(stored), byQuantiles(recomputed)]
        : [firmErrors(stored, recomputed), recomputed];
      // A shared pattern such as `**.p` must not reach into warnings.
      for (const name of Object.keys(one).filter((each) => each !== 'warnings'))
        walk(one[name], other[name], `${key}.${name}`, `${field}.${name}`);
      return;
    }
    const tolerance = toleranceOf(field);
    const pair = [stored, recomputed ?? null];
    const isText = pair.every((value) => value === null || typeof value === 'string');
    if (!tolerance || (isText && !CODES.test(field))) return;
    comparison.compared++;
    if (agree(pair[0], pair[1], tolerance, scale)) return;
    const [was, is] = pair.map((value) =>
      value && typeof value === 'object' ? '(a group of values)' : value,
    );
    comparison.differences.push({ path: key.slice(1), stored: was, recomputed: is });
  }

  function walkRows(stored: unknown[], recomputed: unknown[], key: string, field: string): void {
    const [rows, twins] = [byName(stored, form.rowKeys), byName(recomputed, form.rowKeys)];
    const twinNames = [...twins.keys()];
    if (twinNames[0] === '0' && !isGroup(recomputed[0]) && stored.length !== recomputed.length) {
      if (typeof recomputed[0] === 'string' && !CODES.test(field)) return;
      return walk(stored.length, recomputed.length, `${key}.length`, field);
    }
    // In a series of numbers, one that is nearly zero is judged by the size of the others.
    const scale = stored.reduce<number>(
      (sum, each) => sum + (typeof each === 'number' ? Math.abs(each) : 0),
      0,
    );
    [...rows].forEach(([name, row], at) => {
      // A row whose name has changed, as when another method is adopted, faces the new row in its place.
      const twin = twins.has(name) || rows.has(twinNames[at]) ? twins.get(name) : recomputed[at];
      walk(row, twin, `${key}[${name}]`, field, scale / stored.length);
    });
  }

  walk(storedResult, recomputedResult, '', '');
  return comparison;
}
