import { userInfo } from 'node:os';
import type { AuditAction, AuditEntry, AuditSubject } from '#shared/report/audit';
import type { Db } from './workspace';

export function currentUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the system's list.
    return 'unknown';
  }
}

/** Call it in the transaction that makes the change. `detail` is a sentence for an auditor. */
export function logAction(db: Db, action: AuditAction, subject: AuditSubject, detail: string): void {
  const { lastInsertRowid } = db
    .prepare('INSERT INTO audit_log (at, user, action, detail) VALUES (?, ?, ?, ?)')
    .run(new Date().toISOString(), currentUser(), action, detail);
  db.prepare('INSERT INTO audit_subjects VALUES (?, ?, ?)').run(lastInsertRowid, subject.kind, subject.id);
}

/** Newest first. */
export function auditLog(db: Db): AuditEntry[] {
  return db
    .prepare<[], AuditEntry>('SELECT id, at, user, action, detail FROM audit_log ORDER BY id DESC')
    .all();
}
