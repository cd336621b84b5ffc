import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '#shared/errors';
import { writeFailure } from '../disk/failures';
import { openDatabase, PATIENCE_MS } from './binding';
import { explained } from './failures';
import { checkAccess, checkSound } from './inspect';
import { migrate, type Migration } from './migrate';
import { createPrivateFile, makePrivate } from './private-file';
import { MIGRATIONS } from './schema';
import { stopIfRequestCancelled } from './cancellable';
import { endBeingBackup } from './identity';

export type Db = Database;

export interface OpenOptions {
  create: boolean;
  migrations?: readonly Migration[];
}

function createFile(path: string): void {
  try {
    createPrivateFile(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST' && existsSync(path)) return;
    throw writeFailure(error, (cause) => `The workspace ${path} cannot be created: ${cause}.`);
  }
}

/** SQLite does not wait for the lock that this needs, and two processes may be creating one workspace. */
function useLog(db: Db): void {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return void db.pragma('journal_mode = WAL');
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
    }
  }
}

function connect(path: string, migrations: readonly Migration[]): Db {
  const db = openDatabase(path);
  try {
    db.pragma('foreign_keys = ON');
    // What was reported as saved outlives a power cut.
    db.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache. This covers checkpoints too.
    db.pragma('fullfsync = ON');
    // A workspace may come from someone else.
    db.pragma('trusted_schema = OFF');
    // Before there is a log, so that a new file's own header says whose it is.
    migrate(db, migrations);
    useLog(db);
    endBeingBackup(db);
    // The log appears on the first read, and tells others that the workspace is in use.
    foreignWrites(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Refuses a read-only, damaged, foreign or newer workspace untouched. `:memory:` names one with no file. */
export function openWorkspace(name: string, { create, migrations = MIGRATIONS }: OpenOptions): Db {
  if (name === ':memory:') return connect(name, migrations);
  if (create) createFile(name);
  else if (!existsSync(name)) throw new InputError(`There is no workspace at ${name}.`);
  // SQLite keeps its side files beside the real file.
  const path = realpathSync(name);
  try {
    const found = statSync(path);
    if (!found.isFile()) throw new InputError(`${path} is a folder or a device, not a workspace.`);
    checkAccess(path);
    if (!create || found.size > 0) checkSound(path, migrations.length);
    for (const ending of ['', '-wal', '-shm']) makePrivate(path + ending);
    return connect(path, migrations);
  } catch (error) {
    throw explained(error, path);
  }
}

/** All or nothing. It takes the write lock at the start, so a second process waits and does not fail midway. */
export function inTransaction<Value>(db: Db, work: () => Value): Value {
  stopIfRequestCancelled();
  try {
    return db.transaction(work).immediate();
  } catch (error) {
    throw explained(error, db.name);
  }
}

/** A number that changes whenever another process writes to the workspace. */
export function foreignWrites(db: Db): number {
  return db.pragma('data_version', { simple: true }) as number;
}
