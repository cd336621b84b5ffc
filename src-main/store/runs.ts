import type { Run, StoredRun, StoredRunSummary } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import type { DataSource } from '#shared/rates/series';
import { logAction } from './audit';
import { packJson, unpackJson } from './packing';
import { inTransaction, type Db } from './workspace';

type Content = Pick<Run, 'options' | 'result' | 'sections'>;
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
  const content = packJson({ options, result, sections } satisfies Content);
  return inTransaction(db, () => {
    const { lastInsertRowid } = db
      .prepare('INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?)')
      .run(run.id, run.kind, run.label, run.description, run.createdAt, run.version, content);
    const addSource = db.prepare('INSERT INTO run_sources VALUES (?, ?, ?, ?, ?)');
    run.sources.forEach(({ hash, name, version }, at) =>
      addSource.run(lastInsertRowid, at, hash, name, version),
    );
    return Number(lastInsertRowid);
  });
}

export function saveRun<Options, Result>(db: Db, run: Run<Options, Result>): StoredRun<Options, Result> {
  return inTransaction(db, () => {
    const id = insertRun(db, run);
    logAction(db, 'run', { kind: 'run', id }, `Run ${id}. ${run.label}: ${run.description}`);
    return { ...run, id };
  });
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

export function loadRun<Options = unknown, Result = unknown>(db: Db, id: number): StoredRun<Options, Result> {
  const found = db
    .prepare<[number], Row & { content: Buffer }>(`SELECT ${COLUMNS}, content FROM runs WHERE id = ?`)
    .get(id);
  if (!found) throw new InputError(`This workspace has no run ${id}.`);
  const { content, ...row } = found;
  return { ...row, sources: sourcesOf(db)(id), ...unpackJson<Content>(content) } as StoredRun<
    Options,
    Result
  >;
}
