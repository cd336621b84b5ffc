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
import { findGrade } from '../factors/rating-scale';
import type { Grid } from '../grid/grid';
import { leadRating } from '../grid/present/tables';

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
  /** Where the leading grid stands now. */
  gridStanding?: { label: string; waived: string[] };
  adjustments: AdjustmentsByHash;
}

export function leadGridOf({ parts }: Pick<StudyContents, 'parts'>): StoredRun<unknown, Grid> | undefined {
  return parts.find(({ run }) => run.kind === 'grid')?.run as StoredRun<unknown, Grid> | undefined;
}

/** The leading stress run. There is none beside a grid. */
export function leadOf({ parts }: Pick<StudyContents, 'parts'>): LeadRun | undefined {
  if (leadGridOf({ parts })) return undefined;
  return parts.find(({ run }) => run.kind === 'stress')?.run as LeadRun | undefined;
}

/** The stress parts' factors: the lead's first, with the study's overrides. */
export function tablesOf(
  contents: Pick<StudyContents, 'parts' | 'study'>,
): { run: LeadRun; table: FactorTable }[] {
  if (!leadOf(contents)) return [];
  return contents.parts
    .flatMap(({ run }) => (run.kind === 'stress' ? [run as LeadRun] : []))
    .map((run, at) => ({
      run,
      table: { ...run.result, overrides: at === 0 ? contents.study.overrides : [] },
    }));
}

/** Depreciation at the leading rating, on the basis that a stress run would name, so that a study's history runs on. */
function gridPeriod({ id, result: grid, createdAt }: StoredRun<unknown, Grid>): PeriodFactors {
  const rating = leadRating(grid);
  const grade = findGrade(grid.policy?.ratingScale ?? [], rating);
  return {
    run: id,
    last: grid.cutOff ?? createdAt.slice(0, 10),
    basis: `against ${grid.base}: depreciation, ${grade ? confidenceText(grade) : rating}`,
    factors: grid.cells
      .filter((cell) => cell.side === 'depreciation' && cell.rating === rating)
      .map(({ currency, horizon, factor }) => ({ currency, horizon, factor })),
  };
}

export function periodFactors(contents: Pick<StudyContents, 'parts' | 'study'>): PeriodFactors | null {
  const grid = leadGridOf(contents);
  if (grid) return gridPeriod(grid);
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

/** Those in force, or else the last that were issued, with the run that they were made for. */
export function latestOverrides(
  contents: StudyContents,
): { run: number; overrides: Study['overrides'] } | undefined {
  const states = [
    ...contents.issues.map(({ adopted, study }) => ({ run: adopted?.run, study })),
    { run: leadOf(contents)?.id, study: contents.study },
  ];
  const found = states.findLast(({ study }) => study.overrides.length > 0);
  return found?.run === undefined ? undefined : { run: found.run, overrides: found.study.overrides };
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
