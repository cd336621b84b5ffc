import type { DatasetSummary } from '#shared/api/datasets';
import type { DataSource } from '#shared/rates/series';
import { saveSnapshot, snapshotPairs, type Snapshot } from './snapshots';
import { inTransaction, type Db } from './workspace';

export function createDataset(db: Db, name: string, bundled = false): number {
  return Number(
    db.prepare('INSERT INTO datasets (name, bundled) VALUES (?, ?)').run(name, Number(bundled))
      .lastInsertRowid,
  );
}

export function addVersion(db: Db, dataset: number, snapshot: Snapshot, origin: unknown): void {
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
