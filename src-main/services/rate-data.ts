import { applyAdjustments } from '#shared/rates/adjustments';
import type { DataSource, RateData } from '#shared/rates/series';
import { loadSnapshot, type Snapshot } from '../store/snapshots';
import type { Db } from '../store/workspace';

export function rateDataOf(source: DataSource, { series, adjustments }: Snapshot): RateData {
  return { source, series: applyAdjustments(series, adjustments), adjustments };
}

export function loadRateData(db: Db, source: DataSource): RateData {
  return rateDataOf(source, loadSnapshot(db, source.hash));
}

let recent: { key: string; data: WeakRef<RateData[]> } | undefined;

/** For live controls: the same objects as last time while memory allows, since a hash's quotes never change. */
export function recentRateData(db: Db, sources: readonly DataSource[]): RateData[] {
  const key = JSON.stringify([db.name, sources]);
  const data =
    (recent?.key === key && recent.data.deref()) || sources.map((source) => loadRateData(db, source));
  recent = { key, data: new WeakRef(data) };
  return data;
}
