import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Progress, Run } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import type { DataSource } from '#shared/rates/series';
import { TimeLeft } from '#shared/time-left';
import { unsafePlaceOf, WHY_LOCAL } from '../disk/location';
import { Pool } from '../jobs/pool';
import { spawnThreads } from '../jobs/threads';
import type { Services } from '../services/context';
import { rateDataOf } from '../services/rate-data';
import { computeRun } from '../services/runs';
import { saveRun } from '../store/runs';
import { saveSnapshot, type Snapshot } from '../store/snapshots';
import { inTransaction, openWorkspace, type Db } from '../store/workspace';
import type { CommonFlags } from './flags';
import { printWithElectron } from './print';

export interface LoadedData {
  source: DataSource;
  snapshot: Snapshot;
}

/** What one command works with. */
export interface Session extends Omit<Services, 'db'> {
  /** Null without `--workspace`, or where that is yet to be created. */
  db: Db | null;
  /** A new workspace is created only here, so that bad input leaves none behind. */
  dbToWrite(): Db | null;
}

function progressLine(): (progress: Progress) => void {
  const forecast = new TimeLeft();
  return ({ done, label }) => {
    const parts = [`${Math.round(done * 100)}%`, label, forecast.after(done, performance.now())];
    process.stderr.write(
      `\r\x1b[K${parts
        .filter(Boolean)
        .join(', ')
        .slice(0, process.stderr.columns - 1)}`,
    );
  };
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** Opens the pool and the workspace, and closes both whatever happens. */
export async function withSession<Value>(
  flags: CommonFlags,
  work: (session: Session) => Promise<Value> | Value,
  // With rates from a file, a new workspace is plainly meant. Without, a mistyped name must not pass for an empty one.
  { createWorkspace = 'data' in flags } = {},
): Promise<Value> {
  const { workspace } = flags;
  const place = workspace && unsafePlaceOf(workspace);
  if (place) console.error(`Warning: ${workspace} is ${place}. ${WHY_LOCAL}`);
  const open = (): Db | null =>
    workspace === undefined ? null : openWorkspace(workspace, { create: createWorkspace });
  // With no folder for it, opening fails at once and not after a long run.
  const isNew = workspace && createWorkspace && !existsSync(workspace) && existsSync(dirname(workspace));
  let db = isNew ? null : open();
  const pool = new Pool(spawnThreads(), flags.workers);
  try {
    return await work({
      db,
      dbToWrite: () => (db ??= open()),
      pool,
      printPdf: printWithElectron,
      onProgress: process.stderr.isTTY ? progressLine() : undefined,
    });
  } finally {
    clearProgress();
    pool.close();
    db?.close();
  }
}

/** For commands that make no sense without a workspace. */
export function withWorkspace<Value>(
  flags: CommonFlags,
  work: (services: Services) => Promise<Value> | Value,
  options?: { createWorkspace: boolean },
): Promise<Value> {
  const narrowed = ({ dbToWrite, ...rest }: Session): Promise<Value> | Value => {
    const db = dbToWrite();
    if (!db) throw new InputError('Name the workspace with --workspace.');
    return work({ ...rest, db });
  };
  return withSession(flags, narrowed, options);
}

/** Runs an analysis. With a workspace, the run is stored with the data that it read, unless `check` throws. */
export async function runAnalysis<Options = unknown, Result = unknown>(
  session: Session,
  kind: string,
  options: unknown,
  loaded: readonly LoadedData[] = [],
  check?: (run: Run<Options, Result>) => void,
): Promise<Run<Options, Result>> {
  const { pool } = session;
  const data = loaded.map(({ source, snapshot }) => rateDataOf(source, snapshot));
  pool.warm();
  const run = await computeRun<Options, Result>(pool, { kind, options, data }, session);
  clearProgress();
  check?.(run);
  const db = session.dbToWrite();
  if (!db) return run;
  const stored = inTransaction(db, () => {
    for (const { snapshot } of loaded) saveSnapshot(db, snapshot);
    return saveRun(db, run);
  });
  console.error(`Stored as run ${stored.id}.`);
  return stored;
}
