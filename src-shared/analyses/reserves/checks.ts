import { listed } from '../../document/format';
import {
  inputText,
  isPercentage,
  POOL_INPUT_NAMES,
  POOL_INPUTS,
  type PoolInputName,
} from '../../deals/inputs';
import { warning, type Warning } from '../../document/warnings/warning';
import type { AgencyResult } from './result';
import { DERIVED_NAMES, derivedInputs, type DerivedRatios } from '../../deals/servicer-ratios';
import type { Transaction } from '../../deals/transaction';
import { ownRateStress } from '../../deals/own-figures';

/** Why a value that is allowed is still probably a slip, or undefined. */
export function doubtAbout(field: PoolInputName, value: number | null | undefined): Warning | undefined {
  const { label, usual, unit } = POOL_INPUTS[field];
  if (value == null || value <= 0 || (value >= usual[0] && value <= usual[1])) return undefined;
  const high = value > usual[1];
  const meant = isPercentage(unit) ? inputText(field, high ? value / 100 : value * 100) : null;
  return warning('unusual-input', { input: label, typed: inputText(field, value), high, meant }, { field });
}

export function unusedRateStress(
  pool: Pick<Transaction, 'rating' | 'rateStress' | 'rateStressRating'>,
): Warning | undefined {
  const { rating, rateStress, rateStressRating: setFor = rating } = pool;
  if (rateStress == null || ownRateStress(pool) !== null) return undefined;
  return warning('override-unused/rate-stress', { setFor, rating }, { field: 'rateStress' });
}

export function inputWarnings(transaction: Transaction): Warning[] {
  const warnings = POOL_INPUT_NAMES.flatMap((field) => doubtAbout(field, transaction[field]) ?? []);
  if (transaction.dilutionRatio === 0)
    warnings.push(warning('zero-dilution', {}, { field: 'dilutionRatio' }));
  return warnings.concat(unusedRateStress(transaction) ?? []);
}

/** Says which reserves a total lacks, or undefined for a whole one. */
export function lackText({ missing, total }: AgencyResult): string | undefined {
  if (total === null || missing.length === 0) return undefined;
  return `lacks the ${listed(missing)} ${missing.length > 1 ? 'reserves' : 'reserve'}`;
}

export function totalWarnings(agencies: readonly AgencyResult[]): Warning[] {
  return agencies.flatMap((agency): Warning[] => {
    const { name, total, missing, workings } = agency;
    const reasons = [
      ...new Set(
        missing.map((kind) => workings[kind]).map((each) => (each.value === null ? each.reason : '')),
      ),
    ];
    const [lack, reason] = [lackText(agency), reasons.join(' ')];
    if (total === null) return [warning('not-covered', { reason })];
    return [
      ...(lack ? [warning('incomplete-total', { agency: name, lack, reason })] : []),
      ...(total > 1 ? [warning('over-pool', { agency: name })] : []),
    ];
  });
}

export function servicerWarnings(transaction: Transaction, derived: DerivedRatios): Warning[] {
  const inputs = derivedInputs(derived);
  const changed = DERIVED_NAMES.filter((name) => inputs[name] !== transaction[name]);
  const labels = changed.map((name) => POOL_INPUTS[name].label.toLowerCase());
  return [
    ...derived.notes.map((reason) => warning('short-report', { reason })),
    ...(changed.length > 0 ? [warning('differs-from-report', { inputs: labels })] : []),
  ];
}
