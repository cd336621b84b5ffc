import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { STUDY_KIND, studyField, type Study } from '#shared/study/study';
import { listDocuments, saveDocument } from './documents';
import { inTransaction, type Db } from './workspace';
import { logAction } from './audit';
import type { AuditAction } from '#shared/report/audit';

export interface SavedStudy {
  id: number;
  study: Study;
}

/** By name. */
export function listStudies(db: Db): SavedStudy[] {
  return listDocuments(db, STUDY_KIND).map(({ id, body }) => ({ id, study: parseInput(studyField, body) }));
}

export function loadStudy(db: Db, id: number): Study {
  const found = listStudies(db).find((saved) => saved.id === id);
  if (!found) throw new InputError('That study is no longer in the workspace.');
  return found.study;
}

/** Without an id, it is created. */
export function saveStudy(db: Db, study: Study, id?: number): number {
  return saveDocument(db, { id, kind: STUDY_KIND, name: study.name, body: study }).id;
}

/** Reads and writes in one transaction, so that the window and a scheduled command never undo each other's changes. */
export function updateStudy(db: Db, id: number, change: (study: Study) => Partial<Study>): void {
  inTransaction(db, () => {
    const study = loadStudy(db, id);
    saveStudy(db, { ...study, ...change(study) }, id);
  });
}

export function logStudy(
  db: Db,
  action: AuditAction,
  { id, name }: { id: number; name: string },
  detail: string,
): void {
  logAction(db, action, { kind: 'study', id }, `Study "${name}". ${detail}`);
}
