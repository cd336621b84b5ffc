import type { DatasetSummary, DatasetVersion, VersionOrigin } from '#shared/api/datasets';
import { InputError } from '#shared/errors';
import type { DataSource } from '#shared/rates/series';
import { dropUnusedSnapshots, saveSnapshot, snapshotPairs, type Snapshot } from './snapshots';
import { inTransaction, type Db } from './workspace';

function requireFreeName(db: Db, name: string, own?: number): void {
  const taken = db.prepare('SELECT 1 FROM datasets WHERE name = ? AND id IS NOT ?').get(name, own ?? null);
  if (taken) throw new InputError(`There is already a dataset named "${name}". Choose another name.`, 'name');
}

export function createDataset(db: Db, name: string, bundled = false): number {
  requireFreeName(db, name);
  return Number(
    db.prepare('INSERT INTO datasets (name, bundled) VALUES (?, ?)').run(name, Number(bundled))
      .lastInsertRowid,
  );
}

export function addVersion(db: Db, dataset: number, snapshot: Snapshot, origin: VersionOrigin): void {
  inTransaction(db, () => {
    db.prepare(
      `INSERT INTO dataset_versions
       SELECT :dataset, coalesce(max(version), 0) + 1, :hash, :now, :origin FROM dataset_versions WHERE dataset = :dataset`,
    ).run({
      dataset,
      hash: saveSnapshot(db, snapshot),
      now: new Date().toISOString(),
      origin: JSON.stringify(origin),
    });
  });
}

/** The most recently changed comes first. */
export function listDatasets(db: Db): DatasetSummary[] {
  return db
    .prepare<[], DataSource & { id: number; bundled: number; updatedAt: string }>(
      `SELECT id, name, bundled, max(version) AS version, snapshot AS hash, created_at AS updatedAt
       FROM datasets JOIN dataset_versions ON dataset = id GROUP BY id ORDER BY updatedAt DESC, id DESC`,
    )
    .all()
    .map(({ id, name, bundled, version, hash, updatedAt }) => ({
      id,
      name,
      bundled: bundled === 1,
      source: { hash, name, version },
      pairs: snapshotPairs(db, hash),
      updatedAt,
    }));
}

/** The newest version of the dataset that `source` is a version of, or null if that was deleted. */
export function newestSource(db: Db, source: DataSource): DataSource | null {
  const owners = db
    .prepare('SELECT dataset FROM dataset_versions WHERE snapshot = ?')
    .pluck()
    .all(source.hash);
  const datasets = listDatasets(db).filter(({ id }) => owners.includes(id));
  return (datasets.find(({ name }) => name === source.name) ?? datasets[0])?.source ?? null;
}

/** With `version`, it must still be the newest. */
export function requireDataset(db: Db, id: number, version?: number): DatasetSummary {
  const dataset = listDatasets(db).find((each) => each.id === id);
  if (!dataset) throw new InputError('That dataset is no longer in the workspace.');
  if (version !== undefined && version !== dataset.source.version) {
    throw new InputError(
      `"${dataset.name}" has changed in the meantime. Look at it again, then repeat this.`,
    );
  }
  return dataset;
}

/** Newest first. */
export function listVersions(db: Db, dataset: number): DatasetVersion[] {
  return db
    .prepare<[number], Omit<DatasetVersion, 'origin'> & { origin: string }>(
      `SELECT version, snapshot AS hash, created_at AS createdAt, origin,
         (SELECT count(DISTINCT run) FROM run_sources AS sources
          WHERE sources.snapshot = versions.snapshot AND sources.version = versions.version) AS runs
       FROM dataset_versions AS versions WHERE dataset = ? ORDER BY version DESC`,
    )
    .all(dataset)
    .map((row) => ({ ...row, origin: JSON.parse(row.origin) as VersionOrigin }));
}

export function renameDataset(db: Db, id: number, name: string): void {
  requireFreeName(db, name, id);
  db.prepare('UPDATE datasets SET name = ? WHERE id = ?').run(name, id);
}

export function deleteDataset(db: Db, id: number): void {
  db.prepare('DELETE FROM datasets WHERE id = ?').run(id);
  dropUnusedSnapshots(db);
}
