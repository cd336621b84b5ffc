import type { Database as Db } from 'better-sqlite3';
import type { AuditEntry } from '#shared/report/audit';
import { forbid } from '../append-only';
import { chainEntry } from '../log-chain';

export function chainLog(db: Db): void {
  db.exec(`
    CREATE TABLE audit_links (
      entry INTEGER PRIMARY KEY, -- no foreign key: a study file has links whose entries it leaves out
      at_migration INTEGER NOT NULL,
      facts TEXT,
      digest TEXT NOT NULL,
      hash TEXT NOT NULL
    ) STRICT;
    ${forbid('audit_links', 'UPDATE')}${forbid('audit_links', 'DELETE')}`);
  for (const entry of db.prepare<[], AuditEntry>('SELECT * FROM audit_log ORDER BY id').all())
    chainEntry(db, entry, {}, 1);
}
