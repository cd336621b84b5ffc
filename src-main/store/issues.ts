import { InputError } from '#shared/errors';
import type { ReportDocument } from '#shared/report/report-document';
import type { Issue, IssueRecord } from '#shared/study/study';
import { packJson, unpackJson } from './packing';
import type { Db } from './workspace';

export function insertIssue(
  db: Db,
  studyId: number,
  record: IssueRecord,
  report: ReportDocument,
  pdf: Uint8Array,
): Issue {
  const { lastInsertRowid } = db
    .prepare('INSERT INTO issued_reports VALUES (NULL, ?, ?, ?, ?)')
    .run(studyId, JSON.stringify(record), packJson(report), pdf);
  return { ...record, id: Number(lastInsertRowid), studyId };
}

/** Oldest first, of one study or of all. */
export function listIssues(db: Db, studyId?: number): Issue[] {
  return db
    .prepare<{ study: number | null }, { id: number; studyId: number; record: string }>(
      'SELECT id, study_id AS studyId, record FROM issued_reports WHERE :study IS NULL OR study_id = :study ORDER BY id',
    )
    .all({ study: studyId ?? null })
    .map(({ record, ...keys }) => ({ ...(JSON.parse(record) as IssueRecord), ...keys }));
}

export function loadIssued(db: Db, id: number): { report: ReportDocument; pdf: Uint8Array } {
  const found = db
    .prepare<[number], { document: Buffer; pdf: Buffer }>(
      'SELECT document, pdf FROM issued_reports WHERE id = ?',
    )
    .get(id);
  if (!found) throw new InputError(`This workspace has no issued report ${id}.`);
  return { report: unpackJson<ReportDocument>(found.document), pdf: found.pdf };
}
