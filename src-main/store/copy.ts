import { createPrivateFile } from './private-file';
import type { Database as Db } from 'better-sqlite3';

/** Writes one consistent moment of the workspace to a new file, whatever other processes are writing. */
export function copyWorkspace(db: Db, path: string): void {
  createPrivateFile(path);
  db.prepare('VACUUM INTO ?').run(path);
}

/** A name for a copy, which sorts by time and which every system accepts. */
export function backupName(path: string, occasion: string): string {
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  return `${path.replace(/\.tailmark$/i, '')}.${occasion}.${time}Z.tailmark`;
}
