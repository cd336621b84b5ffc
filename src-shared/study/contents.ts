import type { ChangeOptions } from '../analyses/change/options';
import type { ChangeResult } from '../analyses/change/result';
import type { StoredRun } from '../analyses/run';
import type { StressOptions } from '../factors/options';
import type { StressResult } from '../factors/result';
import { confidenceText, windowOf } from '../factors/wording';
import type { Issue, PeriodFactors, Study } from './study';
import { factorsOf, type FactorTable } from '../factors/factor-table';
import { afterOverrides } from '../analyses/change/overrides';
import type { AdjustmentsByHash } from '../report/departures';

export type LeadRun = StoredRun<StressOptions, StressResult>;

export interface Part {
  key: string;
  run: StoredRun;
  pinned?: boolean;
}

/** A study with everything that it refers to: all that its report is made from. */
export interface StudyContents {
  study: Study;
  parts: Part[];
  comparison: StoredRun<ChangeOptions, ChangeResult> | null;
  /** Oldest first. */
  issues: Issue[];
  adjustments: AdjustmentsByHash;
}

export function leadOf({ parts }: Pick<StudyContents, 'parts'>): LeadRun | undefined {
  return parts.find(({ run }) => run.kind === 'stress')?.run as LeadRun | undefined;
}

/** The stress parts' factors: the lead's first, with the study's overrides. */
export function tablesOf(
  contents: Pick<StudyContents, 'parts' | 'study'>,
): { run: LeadRun; table: FactorTable }[] {
  return contents.parts
    .flatMap(({ run }) => (run.kind === 'stress' ? [run as LeadRun] : []))
    .map((run, at) => ({
      run,
      table: { ...run.result, overrides: at === 0 ? contents.study.overrides : [] },
    }));
}

export function periodFactors(contents: Pick<StudyContents, 'parts' | 'study'>): PeriodFactors | null {
  const [lead] = tablesOf(contents);
  if (!lead) return null;
  const { run, table } = lead;
  return {
    run: run.id,
    last: windowOf(table).last ?? '',
    basis: `against ${table.base}: ${table.side}, ${confidenceText(table)}`,
    factors: factorsOf(table).map(({ currency, horizon, factor }) => ({ currency, horizon, factor })),
  };
}

/** The stored comparison is of the models. This one is of what was issued and what is now adopted. */
export function changeOf({
  comparison,
  issues,
  study,
}: StudyContents): Pick<NonNullable<StudyContents['comparison']>, 'options' | 'result'> | null {
  if (!comparison) return null;
  const { options, result } = comparison;
  const issued = issues.findLast(({ adopted }) => adopted?.run === options.before.id);
  return { options, result: afterOverrides(result, issued?.study.overrides ?? [], study.overrides) };
}
