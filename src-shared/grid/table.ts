import { z } from 'zod';
import { InputError } from '../errors';
import { horizonField } from '../factors/options';
import { currencyField } from '../fields';
import { SIDES } from '../rates/series';
import { asChecks, cellChecks } from './checks';
import { cellKey, placeText, SOURCES, type Grid, type GridCell, type Source } from './grid';
import { gridFactorField } from './rules';

/** A factor that keeps less than this is implausible, whatever made it. */
const LEAST_PLAUSIBLE = 0.01;

export const givenCellField = z.object({
  currency: currencyField,
  side: z.enum(SIDES),
  rating: z.string().trim().min(1).max(12),
  horizon: horizonField,
  factor: gridFactorField.nullable(),
  model: z.number().min(0).max(1).nullable().default(null),
  source: z.enum(Object.keys(SOURCES) as Source[]).default('imported'),
  implausible: z.literal(true).optional(),
});

/** The agencies' letter grades, the highest first, notches included. A rating that is none of them keeps its place in the table. */
function rankOf(rating: string): number {
  const [, letters, notch] = /^(AAA|AA|A|BBB|BB|B|CCC)([+-]?)$/.exec(rating.toUpperCase()) ?? [];
  if (!letters) return Infinity;
  return 3 * ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'].indexOf(letters) + ['+', '', '-'].indexOf(notch);
}

/** A grid of factors that were given, not built: last year's, an agency's, or a published file's. */
export function gridOfCells(base: string, given: readonly GridCell[]): Grid {
  const seen = new Set<string>();
  for (const cell of given) {
    const key = cellKey(base, cell).toUpperCase();
    if (seen.has(key)) throw new InputError(`There are two factors for ${placeText(cell)}.`);
    seen.add(key);
  }
  const cells = given.map((cell): GridCell => {
    const isImplausible = cell.factor !== null && cell.factor < LEAST_PLAUSIBLE && cell.source !== 'fixed';
    return isImplausible ? { ...cell, implausible: true } : cell;
  });
  const distinct = <Key extends keyof GridCell>(key: Key): GridCell[Key][] => [
    ...new Set(cells.map((cell) => cell[key])),
  ];
  const ratings = distinct('rating');
  if (ratings.every((rating) => rankOf(rating) < Infinity)) ratings.sort((a, b) => rankOf(a) - rankOf(b));
  const table = {
    base,
    currencies: distinct('currency'),
    ratings,
    horizons: distinct('horizon').sort((a, b) => a - b),
    cells,
  };
  return { ...table, cutOff: null, policy: null, models: [], checks: asChecks(cellChecks(table)) };
}
