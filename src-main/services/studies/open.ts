import type { StoredRunSummary } from '#shared/analyses/run';
import type { OpenStudy, StudySummary } from '#shared/api/studies';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import type { StudyContents } from '#shared/study/contents';
import { standingIssue, type Study } from '#shared/study/study';
import { newestSource } from '../../store/datasets';
import { listIssues } from '../../store/issues';
import { listRuns, loadRun } from '../../store/runs';
import { listStudies, loadStudy } from '../../store/studies';
import type { Db } from '../../store/workspace';

function hasNewerData(db: Db, parts: { run: StoredRunSummary }[]): boolean {
  return parts.some(({ run }) =>
    run.sources.some((source) => (newestSource(db, source) ?? source).hash !== source.hash),
  );
}

export function partsOf(db: Db, study: Pick<Study, 'parts'>): StudyContents['parts'] {
  return study.parts.map(({ key, run }) => ({ key, run: loadRun(db, run) }));
}

export function openStudy(db: Db, id: number): OpenStudy {
  const study = loadStudy(db, id);
  const parts = partsOf(db, study);
  const comparison: OpenStudy['comparison'] =
    study.comparison === null ? null : loadRun(db, study.comparison);
  return { id, study, parts, comparison, issues: listIssues(db, id), hasNewerData: hasNewerData(db, parts) };
}

export function studySummaries(db: Db): StudySummary[] {
  const runs = listRuns(db);
  return listStudies(db).map(({ id, study }) => {
    const parts = study.parts.flatMap(({ key, run: runId }) =>
      runs.filter((run) => run.id === runId).map((run) => ({ key, run })),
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
