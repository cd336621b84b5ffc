import { userInfo } from 'node:os';
import type { AuditAction, AuditEntry, AuditSubject } from '#shared/report/audit';
import type { Db } from './workspace';
import type { Signed } from '#shared/signing/statement';
import type { TeamChange } from '#shared/signing/team';
import { chainEntry } from './log-chain';

export function currentUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the system's list.
    return 'unknown';
  }
}

/** What an entry records beside its sentence. */
export interface LogFacts {
  subject?: AuditSubject;
  team?: TeamChange;
  signed?: Signed;
  /** The seal of the run that holds a signed grid. */
  runHash?: string | null;
  /** A study file's first entry of its own lists the earlier ones that it keeps. */
  kept?: number[];
}

/** Call it in the transaction that makes the change. `detail` is a sentence for an auditor. */
export function logAction(
  db: Db,
  action: AuditAction,
  subject: AuditSubject,
  detail: string,
  facts: LogFacts = {},
): void {
  // Hashed as it is read back, since SQLite does not keep every string as it was given.
  const entry = db
    .prepare('INSERT INTO audit_log (at, user, action, detail) VALUES (?, ?, ?, ?) RETURNING *')
    .get(new Date().toISOString(), currentUser(), action, detail) as AuditEntry;
  db.prepare('INSERT INTO audit_subjects VALUES (?, ?, ?)').run(entry.id, subject.kind, subject.id);
  chainEntry(db, entry, { subject, ...facts });
}

/** The entries that have this fact, oldest first. */
export function entriesWith<Fact extends keyof LogFacts>(
  db: Db,
  fact: Fact,
): (AuditEntry & LogFacts & Required<Pick<LogFacts, Fact>>)[] {
  return db
    .prepare<[string], AuditEntry & { facts: string }>(
      `SELECT audit_log.*, facts FROM audit_links JOIN audit_log ON id = entry
       WHERE CASE WHEN json_valid(facts) THEN facts ->> ? END IS NOT NULL ORDER BY id`,
    )
    .all(`$.${fact}`)
    .map(({ facts, ...entry }) => ({ ...(JSON.parse(facts) as Required<Pick<LogFacts, Fact>>), ...entry }));
}

/** Newest first. */
export function auditLog(db: Db): AuditEntry[] {
  return db
    .prepare<[], AuditEntry>('SELECT id, at, user, action, detail FROM audit_log ORDER BY id DESC')
    .all();
}
