import type { Override } from '#shared/analyses/stress/present/summary';
import { counted, formatValue } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { leadOf } from '#shared/study/contents';
import type { Study } from '#shared/study/study';
import { modelFactor } from '#shared/study/summary';
import { logAction } from '../../store/audit';
import { updateStudy } from '../../store/studies';
import type { Db } from '../../store/workspace';
import { partsOf } from './open';

type Cell = Pick<Override, 'currency' | 'horizon'>;

function sameCell(one: Cell, other: Cell): boolean {
  return one.currency === other.currency && one.horizon === other.horizon;
}

function cellName({ currency, horizon }: Cell): string {
  return `${currency} at ${counted(horizon, 'month')}`;
}

/** How each entry of the audit log that concerns a study begins. */
export function studyMention(name: string): string {
  return `Study "${name}".`;
}

export function setOverrides(db: Db, id: number, overrides: Override[]): void {
  updateStudy(db, id, (study) => {
    const lead = leadOf({ parts: partsOf(db, study) });
    let all = study.overrides;
    for (const override of overrides) {
      if (!lead?.result.adopted.some((cell) => sameCell(cell, override))) {
        throw new InputError(`The study has no factor for ${cellName(override)}.`, 'horizon');
      }
      const [model, factor] = [modelFactor(lead.result, override), override.factor].map((value) =>
        formatValue(value, 'factor'),
      );
      const what = `${cellName(override)} set to ${factor} in place of ${model} from run ${lead.id}`;
      logAction(db, 'override', `${studyMention(study.name)} ${what}. Reason: ${override.reason}`);
      all = [...all.filter((other) => !sameCell(other, override)), override];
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
      logAction(
        db,
        'override',
        `${studyMention(study.name)} The override of ${cellName(override)} was withdrawn.`,
      );
    return { overrides: study.overrides.filter((override) => !removed.includes(override)) };
  });
}

export function logLapse(db: Db, { name, overrides }: Study): void {
  if (overrides.length === 0) return;
  logAction(
    db,
    'override',
    `${studyMention(name)} ${counted(overrides.length, 'override')} lapsed, as its stress factors were replaced.`,
  );
}
