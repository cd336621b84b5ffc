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
