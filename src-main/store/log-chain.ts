import type { Database as Db } from 'better-sqlite3';
import type { AuditEntry } from '#shared/report/audit';
import type { LogHead } from '#shared/signing/statement';
import { sha256 } from '../signing/digest';

export const CHAIN_START: LogHead = { entry: 0, hash: '0'.repeat(64) };

/** An entry's place in the chain. */
export interface Link extends LogHead {
  /** Of the entry alone, so that a study file can keep the chain whole and leave the entry out. */
  digest: string;
  atMigration: 0 | 1;
  /** JSON: the entry's subject, and any signature or change to the team. Null where the entry is withheld. */
  facts: string | null;
}

export function entryDigest(
  { id, at, user, action, detail }: AuditEntry,
  { atMigration, facts }: Pick<Link, 'atMigration' | 'facts'>,
): string {
  return sha256(JSON.stringify([id, at, user, action, detail, facts, atMigration]));
}

export function linkHash(previous: string, { entry, digest }: Pick<Link, 'entry' | 'digest'>): string {
  return sha256(`${previous}\n${entry}\n${digest}\n`);
}

export function logHead(db: Db): LogHead {
  return (
    db.prepare<[], LogHead>('SELECT entry, hash FROM audit_links ORDER BY entry DESC LIMIT 1').get() ??
    CHAIN_START
  );
}

export function chainEntry(db: Db, entry: AuditEntry, facts: object, atMigration: 0 | 1 = 0): void {
  const own = { atMigration, facts: JSON.stringify(facts) };
  const link = { ...own, entry: entry.id, digest: entryDigest(entry, own) };
  db.prepare('INSERT INTO audit_links VALUES (:entry, :atMigration, :facts, :digest, :hash)').run({
    ...link,
    hash: linkHash(logHead(db).hash, link),
  });
}

/** Oldest first. */
export function logLinks(db: Db): Link[] {
  return db
    .prepare<[], Link>(
      'SELECT entry, at_migration AS atMigration, facts, digest, hash FROM audit_links ORDER BY entry',
    )
    .all();
}

/** The highest number that an entry was ever given. */
export function lastEntryNumber(db: Db): number {
  return Number(db.prepare("SELECT seq FROM sqlite_sequence WHERE name = 'audit_log'").pluck().get() ?? 0);
}
