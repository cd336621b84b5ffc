import { rmSync } from 'node:fs';
import { messageOf } from '#shared/errors';
import { renamePatientlySync } from '../disk/rename';
import { backupName, copyWorkspace } from './copy';
import { APPLICATION_ID } from './inspect';
import type { Database as Db } from 'better-sqlite3';

/** SQL, a function for what SQL cannot do, or several of them in order. */
export type Migration = string | ((db: Db) => void) | readonly Migration[];

function apply(db: Db, migration: Migration): void {
  if (typeof migration === 'string') db.exec(migration);
  else if (typeof migration === 'function') migration(db);
  else for (const step of migration) apply(db, step);
}

function backUp(db: Db, format: number): void {
  const backup = backupName(db.name, `format-${format}`);
  // Under another name until it is whole, so that half a backup never passes for one.
  const draft = `${backup}.${process.pid}.tmp`;
  try {
    copyWorkspace(db, draft);
    renamePatientlySync(draft, backup);
  } catch (error) {
    rmSync(draft, { force: true });
    const problem = `${db.name} needs updating, but could not be backed up first, so it has not been changed`;
    throw new Error(`${problem}: ${messageOf(error).replaceAll(draft, backup)}`, { cause: error });
  }
}

/** Backs the workspace up, then takes it to the newest format in one transaction. */
export function migrate(db: Db, migrations: readonly Migration[]): void {
  const format = (): number => db.pragma('user_version', { simple: true }) as number;
  const found = format();
  if (found >= migrations.length) return;
  if (found > 0) backUp(db, found);
  db.transaction(() => {
    // Asked again under the lock: another process may have got here first.
    if (format() >= migrations.length) return;
    apply(db, migrations.slice(format()));
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
