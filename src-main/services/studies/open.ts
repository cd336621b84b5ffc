import type { StoredRunSummary } from '#shared/analyses/run';
import type { OpenStudy, StudySummary } from '#shared/api/studies';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { leadGridOf, type StudyContents } from '#shared/study/contents';
import { standingIssue, type Study } from '#shared/study/study';
import { newestSource } from '../../store/datasets';
import { listIssues } from '../../store/issues';
import { listRuns, loadRun } from '../../store/runs';
import { listStudies, loadStudy } from '../../store/studies';
import type { Db } from '../../store/workspace';
import { adjustmentsBehind } from '../../store/snapshots';
import { gridLabel } from '#shared/grid/record';
import { openGrid } from '../grids/record';

function hasNewerData(db: Db, parts: { run: StoredRunSummary; pinned?: boolean }[]): boolean {
  return parts.some(
    ({ run, pinned }) =>
      !pinned && run.sources.some((source) => (newestSource(db, source) ?? source).hash !== source.hash),
  );
}

export function partsOf(db: Db, study: Pick<Study, 'parts'>): StudyContents['parts'] {
  return study.parts.map((part) => ({ ...part, run: loadRun(db, part.run) }));
}

export function openStudy(db: Db, id: number): OpenStudy {
  const study = loadStudy(db, id);
  const parts = partsOf(db, study);
  const comparison: OpenStudy['comparison'] =
    study.comparison === null ? null : loadRun(db, study.comparison);
  const lead = leadGridOf({ parts });
  const grid = lead && openGrid(db, lead.id);
  const gridStanding = grid && { label: gridLabel(grid), waived: grid.waived };
  const adjustments = adjustmentsBehind(
    db,
    parts.map(({ run }) => run),
  );
  return {
    id,
    study,
    parts,
    comparison,
    adjustments,
    gridStanding,
    issues: listIssues(db, id),
    hasNewerData: hasNewerData(db, parts),
  };
}

export function studySummaries(db: Db): StudySummary[] {
  const runs = listRuns(db);
  return listStudies(db).map(({ id, study }) => {
    const parts = study.parts.flatMap((part) =>
      runs.filter((run) => run.id === part.run).map((run) => ({ ...part, run })),
    );
    const status = standingIssue(study, listIssues(db, id)) ? 'issued' : 'draft';
    return { id, name: study.name, status, parts, hasNewerData: hasNewerData(db, parts) };
  });
}

export function studyNamed(db: Db, name: string): number {
  const studies = listStudies(db);
  const found = studies.find(({ study }) => study.name === name.trim());
  if (found) return found.id;
  const known = studies.length > 0 ? ` It has ${listed(studies.map(({ study }) => `"${study.name}"`))}.` : '';
  throw new InputError(`This workspace has no study "${name}".${known}`);
}
