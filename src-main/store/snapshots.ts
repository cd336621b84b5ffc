import { createHash } from 'node:crypto';
import type { PairSummary } from '#shared/api/datasets';
import { toIso } from '#shared/dates';
import { InputError } from '#shared/errors';
import { pairName, type Adjustment, type RateSeries } from '#shared/rates/series';
import { inTransaction, type Db } from './workspace';
import type { RunSummary } from '#shared/analyses/run';
import type { AdjustmentsByHash } from '#shared/report/departures';

/** The quotes as imported, and the adjustments to apply to them. */
export interface Snapshot {
  series: RateSeries[];
  adjustments: Adjustment[];
}

// Little-endian, as on every platform that Electron runs on.
function bytesOf(values: Int32Array | Float64Array): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

/** A Buffer that shares its memory is copied, since it need not start on a multiple of eight bytes. */
function memoryOf(bytes: Buffer): ArrayBufferLike {
  return bytes.byteLength === bytes.buffer.byteLength ? bytes.buffer : new Uint8Array(bytes).buffer;
}

function seriesHash(series: RateSeries): string {
  return createHash('sha256')
    .update(pairName(series))
    .update(bytesOf(series.days))
    .update(bytesOf(series.rates))
    .digest('hex');
}

function combinedHash(seriesHashes: string[], adjustments: Adjustment[]): string {
  return createHash('sha256').update(seriesHashes.join()).update(JSON.stringify(adjustments)).digest('hex');
}

/** The data hash that reports print: SHA-256 over each pair's quotes, then the adjustments. */
export function snapshotHash({ series, adjustments }: Snapshot): string {
  return combinedHash(series.map(seriesHash), adjustments);
}

export function saveSnapshot(db: Db, { series, adjustments }: Snapshot): string {
  const hashes = series.map(seriesHash);
  const hash = combinedHash(hashes, adjustments);
  inTransaction(db, () => {
    const added = db
      .prepare('INSERT OR IGNORE INTO snapshots VALUES (?, ?)')
      .run(hash, JSON.stringify(adjustments));
    if (added.changes === 0) return;
    const addSeries = db.prepare('INSERT OR IGNORE INTO series VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
    const link = db.prepare('INSERT INTO snapshot_series VALUES (?, ?, ?)');
    series.forEach(({ base, currency, days, rates }, at) => {
      const span = [toIso(days[0]), toIso(days[days.length - 1])];
      addSeries.run(hashes[at], base, currency, days.length, ...span, bytesOf(days), bytesOf(rates));
      link.run(hash, at, hashes[at]);
    });
  });
  return hash;
}

export function storedAdjustments(db: Db | null, hash: string): Adjustment[] {
  const query = db?.prepare<[string], string>('SELECT adjustments FROM snapshots WHERE hash = ?').pluck();
  return JSON.parse(query?.get(hash) ?? '[]') as Adjustment[];
}

/** Without a workspace the rates come straight from a file, and have none. */
export function adjustmentsBehind(db: Db | null, runs: readonly RunSummary[]): AdjustmentsByHash {
  const hashes = runs.flatMap(({ sources }) => sources.map(({ hash }) => hash));
  return Object.fromEntries(hashes.map((hash) => [hash, storedAdjustments(db, hash)]));
}

const SERIES_OF =
  'FROM snapshot_series JOIN series ON series.hash = series WHERE snapshot = ? ORDER BY position';

/** Whatever is stored under the hash now, sound or not. */
export function readSnapshot(db: Db, hash: string): Snapshot {
  const adjustments = db
    .prepare<[string], string>('SELECT adjustments FROM snapshots WHERE hash = ?')
    .pluck()
    .get(hash);
  if (adjustments === undefined)
    throw new InputError('That dataset is no longer in the workspace. Choose another.');
  const rows = db
    .prepare<[string], { base: string; currency: string; days: Buffer; rates: Buffer }>(
      `SELECT base, currency, days, rates ${SERIES_OF}`,
    )
    .all(hash);
  const series = rows.map(({ base, currency, days, rates }) => ({
    base,
    currency,
    days: new Int32Array(memoryOf(days)),
    rates: new Float64Array(memoryOf(rates)),
  }));
  return { series, adjustments: JSON.parse(adjustments) as Adjustment[] };
}

/** SQLite cannot see damage inside a value, and damaged quotes would give factors that look right. */
export function loadSnapshot(db: Db, hash: string): Snapshot {
  const snapshot = readSnapshot(db, hash);
  if (snapshotHash(snapshot) === hash) return snapshot;
  throw new InputError(
    'The stored rates are damaged: they no longer match their hash. Restore a backup, or import them into a new workspace.',
  );
}

export function snapshotPairs(db: Db, hash: string): PairSummary[] {
  return db
    .prepare<[string], PairSummary>(`SELECT base, currency, count, first, last ${SERIES_OF}`)
    .all(hash);
}

/** Frees the quotes that neither a dataset version nor a run refers to. */
export function dropUnusedSnapshots(db: Db): void {
  db.exec(`
    DELETE FROM snapshots
      WHERE hash NOT IN (SELECT snapshot FROM dataset_versions UNION SELECT snapshot FROM run_sources);
    DELETE FROM series WHERE hash NOT IN (SELECT series FROM snapshot_series);`);
}
