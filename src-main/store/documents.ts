import type { SavedDocument } from '#shared/api/documents';
import { InputError } from '#shared/errors';
import { inTransaction, type Db } from './workspace';
import { STUDY_KIND } from '#shared/study/study';
import { logAction } from './audit';

export function listDocuments<Body = unknown>(db: Db, kind: string): SavedDocument<Body>[] {
  return db
    .prepare<[string], SavedDocument<string>>(
      'SELECT id, kind, name, body, updated_at AS updatedAt FROM documents WHERE kind = ? ORDER BY name COLLATE NOCASE',
    )
    .all(kind)
    .map((row) => ({ ...row, body: JSON.parse(row.body) as Body }));
}

/** Creates the document when it has no id, or when its id is not in this workspace. */
export function saveDocument<Body>(
  db: Db,
  { id, kind, name, body }: { id?: number; kind: string; name: string; body: Body },
): SavedDocument<Body> {
  const updatedAt = new Date().toISOString();
  return inTransaction(db, () => {
    const namesake = db
      .prepare('SELECT id FROM documents WHERE kind = ? AND name = ?')
      .pluck()
      .get(kind, name);
    if (namesake !== undefined && namesake !== id)
      throw new InputError(`The name "${name}" is taken. Choose another.`, 'name');
    const saved = db
      .prepare<unknown[], number>(
        `INSERT INTO documents VALUES (?, ?, ?, ?, ?)
         ON CONFLICT (id) DO UPDATE SET name = excluded.name, body = excluded.body, updated_at = excluded.updated_at
           WHERE kind = excluded.kind
         RETURNING id`,
      )
      .pluck()
      .get(id ?? null, kind, name, JSON.stringify(body), updatedAt);
    if (saved === undefined) throw new Error(`Document ${id} is not a ${kind}.`);
    return { id: saved, kind, name, body, updatedAt };
  });
}

export function deleteDocument(db: Db, id: number): void {
  inTransaction(db, () => {
    const gone = db
      .prepare<[number], { kind: string; name: string }>(
        'DELETE FROM documents WHERE id = ? RETURNING kind, name',
      )
      .get(id);
    if (!gone) return;
    const subject = { kind: gone.kind === STUDY_KIND ? STUDY_KIND : 'document', id } as const;
    logAction(db, 'deletion', subject, `Deleted the ${gone.kind} "${gone.name}".`);
  });
}
