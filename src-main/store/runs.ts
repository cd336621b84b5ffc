import type { Run, StoredRun, StoredRunSummary } from '#shared/analyses/run';
import type { Content } from '#shared/analyses/stored-form';
import { storedFormOf, upgraded } from '#shared/analyses/stored-forms';
import { InputError } from '#shared/errors';
import type { DataSource } from '#shared/rates/series';
import { logAction } from './audit';
import { packJson, unpackJson } from './packing';
import { sealOf, sealRun } from './run-seals';
import { inTransaction, type Db } from './workspace';

type Packed = Content & Pick<Run, 'sections'>;
type Row = Omit<StoredRunSummary, 'sources'>;

const COLUMNS = 'id, kind, label, description, created_at AS createdAt, version';

function sourcesOf(db: Db): (run: number) => DataSource[] {
  const query = db.prepare<[number], DataSource>(
    'SELECT snapshot AS hash, name, version FROM run_sources WHERE run = ? ORDER BY position',
  );
  return (run) => query.all(run);
}

/** Its snapshots must be stored already. A run that has an id, from another workspace, keeps it. */
function insertRun(db: Db, run: Run): number {
  const { options, result, sections } = run;
  const content = packJson({ options, result, sections });
  return inTransaction(db, () => {
    const { lastInsertRowid } = db
      .prepare('INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?)')
      .run(run.id, run.kind, run.label, run.description, run.createdAt, run.version, content);
    const addSource = db.prepare('INSERT INTO run_sources VALUES (?, ?, ?, ?, ?)');
    run.sources.forEach(({ hash, name, version }, at) =>
      addSource.run(lastInsertRowid, at, hash, name, version),
    );
    const id = Number(lastInsertRowid);
    sealRun(db, id, { revision: storedFormOf(run.kind)?.revision ?? 1, atMigration: 0 });
    return id;
  });
}

export function saveRun<Options, Result>(db: Db, run: Run<Options, Result>): StoredRun<Options, Result> {
  return inTransaction(db, () => {
    const id = insertRun(db, run);
    logAction(db, 'run', { kind: 'run', id }, `Run ${id}. ${run.label}: ${run.description}`);
    return { ...run, id };
  });
}

export function nextRunId(db: Db): number {
  return 1 + Number(db.prepare("SELECT seq FROM sqlite_sequence WHERE name = 'runs'").pluck().get() ?? 0);
}

/** Newest first. */
export function listRuns(db: Db, kind?: string): StoredRunSummary[] {
  const sources = sourcesOf(db);
  return db
    .prepare<{ kind: string | null }, Row>(
      `SELECT ${COLUMNS} FROM runs WHERE :kind IS NULL OR kind = :kind ORDER BY id DESC`,
    )
    .all({ kind: kind ?? null })
    .map((row) => ({ ...row, sources: sources(row.id) }));
}

export function runSummary(db: Db, id: number): StoredRunSummary {
  const row = db.prepare<[number], Row>(`SELECT ${COLUMNS} FROM runs WHERE id = ?`).get(id);
  if (!row) throw new InputError(`This workspace has no run ${id}.`);
  return { ...row, sources: sourcesOf(db)(id) };
}

/** Its options and result come in today's shape, and its sections as they were drawn. */
export function loadRun<Options = unknown, Result = unknown>(db: Db, id: number): StoredRun<Options, Result> {
  const summary = runSummary(db, id);
  const packed = db.prepare('SELECT content FROM runs WHERE id = ?').pluck().get(id) as Buffer;
  let stored: Packed;
  try {
    stored = unpackJson(packed);
  } catch {
    throw new InputError(`Run ${id} is damaged. Restore a backup of the workspace.`);
  }
  const form = storedFormOf(summary.kind);
  const content = form ? upgraded(form, sealOf(db, id).revision, stored, `Run ${id}`) : stored;
  return { ...summary, ...content, sections: stored.sections } as StoredRun<Options, Result>;
}
