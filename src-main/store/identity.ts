import { statSync } from 'node:fs';
import type { Database as Db } from 'better-sqlite3';
import { openDatabase } from './binding';
import { checkSound } from './inspect';
import { MIGRATIONS } from './schema';

function identityOf(db: Db): { id: string; isBackup: number } | undefined {
  if (!db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'identity'").get()) return undefined;
  return db
    .prepare<[], { id: string; isBackup: number }>('SELECT id, is_backup AS isBackup FROM identity')
    .get();
}

function withFile<Value>(path: string, work: (db: Db) => Value): Value {
  const db = openDatabase(path);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

export function markAsBackup(path: string): void {
  withFile(path, (copy) => copy.exec('UPDATE identity SET is_backup = 1'));
}

/** A backup that is opened may be worked in, so from then on it is a workspace of its own. */
export function endBeingBackup(db: Db): void {
  if (identityOf(db)?.isBackup) db.exec('UPDATE identity SET id = hex(randomblob(16)), is_backup = 0');
}

export function isBackupOf(db: Db, path: string): boolean {
  try {
    checkSound(path, MIGRATIONS.length);
    const theirs = withFile(path, identityOf);
    return theirs?.isBackup === 1 && theirs.id === identityOf(db)?.id;
  } catch {
    return false;
  }
}

/** Returns what tells whether the open file has since been renamed, moved, replaced or deleted. */
export function watchPlace({ name }: Db): () => boolean {
  const fileNumber = (): bigint | undefined => statSync(name, { bigint: true, throwIfNoEntry: false })?.ino;
  const opened = fileNumber();
  return () => fileNumber() !== opened;
}

/** The log stays under the former name, so a renamed file is whole only once the log is folded into it. */
export function foldLog(db: Db): void {
  db.pragma('wal_checkpoint(TRUNCATE)');
}
