import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '#shared/errors';
import { openDatabase } from './binding';
import { migrate } from './migrate';

export type Db = Database;

export function openWorkspace(path: string, { create }: { create: boolean }): Db {
  if (!create && !existsSync(path)) throw new InputError(`There is no workspace at ${path}.`);
  const db = openDatabase(path, {});
  db.pragma('journal_mode = WAL');
  db.pragma('foreign_keys = ON');
  migrate(db);
  return db;
}

/** All or nothing. It takes the write lock at the start, so a second process waits and does not fail midway. */
export function inTransaction<Value>(db: Db, work: () => Value): Value {
  return db.transaction(work).immediate();
}
