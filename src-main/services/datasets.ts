import type { datasetsApi } from '#shared/api/datasets';
import { SAMPLE_NAME, sampleSeries } from '../import/sample';
import { addVersion, createDataset, listDatasets } from '../store/datasets';
import { inTransaction, type Db } from '../store/workspace';
import type { Handlers } from './context';

/** Gives a workspace with no data the bundled sample, so that no screen opens empty. */
export function ensureSample(db: Db): void {
  if (listDatasets(db).length > 0) return;
  const snapshot = { series: sampleSeries(), adjustments: [] };
  inTransaction(db, () => addVersion(db, createDataset(db, SAMPLE_NAME, true), snapshot, { kind: 'sample' }));
}

export const datasetHandlers: Handlers<typeof datasetsApi> = {
  'datasets.list': (_, { db }) => listDatasets(db),
};
