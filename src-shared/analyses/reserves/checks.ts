import { listed } from '../../document/format';
import { POOL_INPUTS } from '../../deals/inputs';
import { warning, type Warning } from '../../document/warnings/warning';
import type { AgencyResult } from './result';
import { DERIVED_NAMES, derivedInputs, type DerivedRatios } from '../../deals/servicer-ratios';
import type { Transaction } from '../../deals/transaction';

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
