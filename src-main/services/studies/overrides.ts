import { atPlace, factorAt, type Override, type Place } from '#shared/factors/factor-table';
import { counted, formatValue } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { leadOf, periodFactors } from '#shared/study/contents';
import type { Study } from '#shared/study/study';
import { logStudy, updateStudy } from '../../store/studies';
import type { Db } from '../../store/workspace';
import { partsOf } from './open';

function cellName({ currency, horizon }: Place): string {
  return `${currency} at ${counted(horizon, 'month')}`;
}

export function setOverrides(db: Db, id: number, overrides: Override[]): void {
  updateStudy(db, id, (study) => {
    const lead = leadOf({ parts: partsOf(db, study) });
    let all = study.overrides;
    for (const override of overrides) {
      const cell = lead && factorAt(lead.result, override);
      if (!cell) {
        throw new InputError(`The study has no factor for ${cellName(override)}.`, 'horizon');
      }
      const [model, factor] = [cell.model, override.factor].map((value) => formatValue(value, 'factor'));
      const what = `${cellName(override)} set to ${factor} in place of ${model} from run ${lead.id}`;
      logStudy(db, 'override', { id, name: study.name }, `${what}. Reason: ${override.reason}`);
      all = [...all.filter((other) => !atPlace(override)(other)), override];
    }
    return {
      overrides: all.sort(
        (one, other) => one.currency.localeCompare(other.currency) || one.horizon - other.horizon,
      ),
    };
  });
}

export function removeOverrides(db: Db, id: number, currency: string, horizons: number[]): void {
  updateStudy(db, id, (study) => {
    const removed = study.overrides.filter(
      (override) => override.currency === currency && horizons.includes(override.horizon),
    );
    for (const override of removed)
      logStudy(
        db,
        'override',
        { id, name: study.name },
        `The override of ${cellName(override)} was withdrawn.`,
      );
    return { overrides: study.overrides.filter((override) => !removed.includes(override)) };
  });
}

/** An override is a judgement on one figure, and lapses when that figure, or the data behind it, is replaced. */
export function survivingOverrides(db: Db, id: number, study: Study, parts: Study['parts']): Override[] {
  const [before, after] = [study, { parts }].map((of) =>
    periodFactors({ parts: partsOf(db, of), study: { ...study, overrides: [] } }),
  );
  const samePeriod = before && after && before.last === after.last && before.basis === after.basis;
  const kept = study.overrides.filter(
    (override) =>
      samePeriod &&
      before.factors.find(atPlace(override))?.factor === after.factors.find(atPlace(override))?.factor,
  );
  const lapsed = study.overrides.length - kept.length;
  if (lapsed > 0) {
    logStudy(
      db,
      'override',
      { id, name: study.name },
      `${counted(lapsed, 'override')} lapsed, as its stress factors were replaced.`,
    );
  }
  return kept;
}
