import { createHash } from 'node:crypto';
import type { Database as Db } from 'better-sqlite3';

export interface Seal {
  /** The revision of the analysis that made the run. */
  revision: number;
  atMigration: 0 | 1;
  /** Null if the seal has been removed. */
  hash: string | null;
}

/** Of all that is stored of a run. It holds the revision, so that no run can pass for one that a correction excuses. */
export function runHash(db: Db, id: number, { revision, atMigration }: Omit<Seal, 'hash'>): string {
  const [content, ...facts] = db
    .prepare('SELECT content, id, kind, label, description, created_at, version FROM runs WHERE id = ?')
    .raw()
    .get(id) as [Buffer, ...unknown[]];
  const sources = db
    .prepare('SELECT snapshot, name, version FROM run_sources WHERE run = ? ORDER BY position')
    .raw()
    .all(id);
  return createHash('sha256')
    .update(JSON.stringify([revision, atMigration, facts, sources]))
    .update(content)
    .digest('hex');
}

export function sealRun(db: Db, id: number, seal: Omit<Seal, 'hash'>): void {
  const values = [id, seal.revision, seal.atMigration, runHash(db, id, seal)];
  db.prepare('INSERT INTO run_seals VALUES (?, ?, ?, ?)').run(values);
}

export function sealOf(db: Db, id: number): Seal {
  const query = 'SELECT revision, at_migration AS atMigration, hash FROM run_seals WHERE run = ?';
  return db.prepare<[number], Seal>(query).get(id) ?? { revision: 1, atMigration: 0, hash: null };
}
