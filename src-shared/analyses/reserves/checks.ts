import { listed } from '../../document/format';
import {
  inputText,
  isPercentage,
  POOL_INPUT_NAMES,
  POOL_INPUTS,
  type PoolInputName,
} from '../../deals/inputs';
import type { AgencyResult, ReservesWarning } from './result';
import { DERIVED_NAMES, derivedInputs, type DerivedRatios } from '../../deals/servicer-ratios';
import type { Transaction } from '../../deals/transaction';

/** Why a value that is allowed is still probably a slip, or undefined. */
export function doubtAbout(name: PoolInputName, value: number | null | undefined): string | undefined {
  const { usual, unit } = POOL_INPUTS[name];
  if (value == null || value <= 0 || (value >= usual[0] && value <= usual[1])) return undefined;
  const high = value > usual[1];
  const meant = isPercentage(unit) ? ` Was ${inputText(name, high ? value / 100 : value * 100)} meant?` : '';
  return `${inputText(name, value)} is unusually ${high ? 'high' : 'low'}.${meant}`;
}

export function inputWarnings(transaction: Transaction): ReservesWarning[] {
  const warnings = POOL_INPUT_NAMES.flatMap((field): ReservesWarning[] => {
    const doubt = doubtAbout(field, transaction[field]);
    return doubt
      ? [{ code: 'unusual-input', field, message: `${POOL_INPUTS[field].label} of ${doubt}` }]
      : [];
  });
  if (transaction.dilutionRatio === 0) {
    const message =
      'The dilution ratio is zero, so the dilution reserves hold no stressed dilution. Check that the pool has none.';
    warnings.push({ code: 'zero-dilution', field: 'dilutionRatio', message });
  }
  return warnings;
}

/** Says which reserves a total lacks, or undefined for a whole one. */
export function lackText({ missing, total }: AgencyResult): string | undefined {
  if (total === null || missing.length === 0) return undefined;
  return `lacks the ${listed(missing)} ${missing.length > 1 ? 'reserves' : 'reserve'}`;
}

export function totalWarnings(agencies: readonly AgencyResult[]): ReservesWarning[] {
  return agencies.flatMap((agency): ReservesWarning[] => {
    const { name, total, missing, workings } = agency;
    const reasons = [
      ...new Set(
        missing.map((kind) => workings[kind]).map((each) => (each.value === null ? each.reason : '')),
      ),
    ];
    if (total === null) return [{ code: 'not-covered', message: reasons.join(' ') }];
    const warnings: ReservesWarning[] = [];
    if (missing.length > 0) {
      const message = `The ${name} total ${lackText(agency)}, so it and its guarantee are lower bounds. ${reasons.join(' ')}`;
      warnings.push({ code: 'incomplete-total', message });
    }
    if (total > 1) {
      warnings.push({
        code: 'over-pool',
        message: `The ${name} reserves exceed the whole pool. Check the ratios and their units.`,
      });
    }
    return warnings;
  });
}

export function servicerWarnings(transaction: Transaction, derived: DerivedRatios): ReservesWarning[] {
  const inputs = derivedInputs(derived);
  const changed = DERIVED_NAMES.filter((name) => inputs[name] !== transaction[name]);
  const labels = listed(changed.map((name) => POOL_INPUTS[name].label.toLowerCase()));
  const differing = `The transaction differs from its servicer report in ${labels}. The transaction’s figures are used.`;
  return [
    ...derived.notes.map((message) => ({ code: 'short-report', message })),
    ...(changed.length > 0 ? [{ code: 'differs-from-report', message: differing }] : []),
  ];
}
