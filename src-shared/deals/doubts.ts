import { warning, type Warning } from '../document/warnings/warning';
import { inputText, isPercentage, POOL_INPUT_NAMES, POOL_INPUTS, type PoolInputName } from './inputs';
import { ownRateStress } from './own-figures';
import type { Terms } from './terms';

/** Why a value that is allowed is still probably a slip, or undefined. */
export function doubtAbout(field: PoolInputName, value: number | null | undefined): Warning | undefined {
  const { label, usual, unit } = POOL_INPUTS[field];
  if (value == null || value <= 0 || (value >= usual[0] && value <= usual[1])) return undefined;
  const high = value > usual[1];
  const meant = isPercentage(unit) ? inputText(field, high ? value / 100 : value * 100) : null;
  return warning('unusual-input', { input: label, typed: inputText(field, value), high, meant }, { field });
}

export function unusedRateStress(
  pool: Pick<Terms, 'rating' | 'rateStress' | 'rateStressRating'>,
): Warning | undefined {
  const { rating, rateStress, rateStressRating: setFor = rating } = pool;
  if (rateStress == null || ownRateStress(pool) !== null) return undefined;
  return warning('override-unused/rate-stress', { setFor, rating }, { field: 'rateStress' });
}

export function inputWarnings(terms: Terms): Warning[] {
  const warnings = POOL_INPUT_NAMES.flatMap((field) => doubtAbout(field, terms[field]) ?? []);
  if (terms.dilutionRatio === 0) warnings.push(warning('zero-dilution', {}, { field: 'dilutionRatio' }));
  return warnings.concat(unusedRateStress(terms) ?? []);
}
