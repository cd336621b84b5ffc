import type { Database as Db } from 'better-sqlite3';
import { forbid } from '../append-only';
import { sealRun } from '../run-seals';

export function sealRuns(db: Db): void {
  db.exec(`
    CREATE TABLE run_seals (
      run INTEGER PRIMARY KEY REFERENCES runs,
      revision INTEGER NOT NULL,
      at_migration INTEGER NOT NULL,
      hash TEXT NOT NULL
    ) STRICT;
    ${forbid('run_seals', 'UPDATE')}${forbid('run_seals', 'DELETE')}`);
  for (const id of db.prepare<[], number>('SELECT id FROM runs').pluck().all())
    sealRun(db, id, { revision: 1, atMigration: 1 });
}
