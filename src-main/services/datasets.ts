import type { datasetsApi } from '#shared/api/datasets';
import { counted } from '#shared/document/format';
import { applyAdjustments } from '#shared/rates/adjustments';
import type { SeriesOverview } from '#shared/rates/overview';
import { pairName, spanOf, type RateSeries } from '#shared/rates/series';
import { SAMPLE_CREDIT, SAMPLE_NAME, sampleSeries } from '../import/sample';
import { logAction } from '../store/audit';
import {
  addVersion,
  createDataset,
  deleteDataset,
  listDatasets,
  listVersions,
  newestSource,
  renameDataset,
  requireDataset,
} from '../store/datasets';
import { loadSnapshot } from '../store/snapshots';
import { inTransaction, type Db } from '../store/workspace';
import {
  adjust,
  confirmMove,
  previewSplice,
  restore,
  settleMisread,
  splice,
  storedPair,
  withdraw,
} from './adjustments';
import type { Handlers } from './context';
import { saveAs } from './files';
import { InputError } from '#shared/errors';
import { seriesFor } from '#shared/rates/crosses';
import { inWindow } from '#shared/rates/returns';
import { loadRateData } from './rate-data';

const CSV_FILE = { name: 'CSV', extensions: ['csv'] };

/** Gives a workspace with no data the bundled sample, so that no screen opens empty. */
export function ensureSample(db: Db): void {
  if (listDatasets(db).length > 0) return;
  const snapshot = { series: sampleSeries(), adjustments: [] };
  inTransaction(db, () =>
    addVersion(db, createDataset(db, SAMPLE_NAME, true), snapshot, {
      kind: 'sample',
      summary: SAMPLE_CREDIT,
    }),
  );
}

export const datasetHandlers: Handlers<typeof datasetsApi> = {
  'datasets.list': (_, { db }) => listDatasets(db),
  'datasets.newest': (source, { db }) => newestSource(db, source),
  'datasets.detail': async ({ id }, { db, pool, signal }) => {
    const { series, adjustments } = loadSnapshot(db, requireDataset(db, id).source.hash);
    const versions = listVersions(db, id);
    const adjusted = applyAdjustments(series, adjustments);
    const overview = pool.compute<RateSeries[], SeriesOverview[]>(
      { name: 'dataset.overview' },
      adjusted,
      signal,
    );
    return { series: await overview, adjustments, versions };
  },
  'datasets.quotes': ({ id, ...pair }, { db }) =>
    storedPair(loadSnapshot(db, requireDataset(db, id).source.hash), pair),
  'datasets.spot': ({ id, to, ...pair }, { db }) => {
    const data = loadRateData(db, requireDataset(db, id).source);
    const series = inWindow(seriesFor(data, pair.base, pair.currency), { to });
    if (series.days.length === 0) throw new InputError(`${pairName(pair)} has no quote in the window.`);
    return { date: spanOf(series).last, rate: series.rates[series.rates.length - 1] };
  },
  'datasets.adjust': ({ id, version, ...adjustment }, { db }) => adjust(db, { id, version }, adjustment),
  'datasets.confirmMove': (request, { db }) => confirmMove(db, request),
  'datasets.settleMisread': (request, { db }) => settleMisread(db, request),
  'datasets.previewSplice': (request, { db }) => previewSplice(db, request),
  'datasets.splice': (request, { db }) => splice(db, request),
  'datasets.withdraw': (request, { db }) => withdraw(db, request),
  'datasets.restore': (request, { db }) => restore(db, request),
  'datasets.rename': ({ id, name }, { db }) =>
    inTransaction(db, () => {
      const former = requireDataset(db, id).name;
      renameDataset(db, id, name);
      if (name !== former)
        logAction(db, 'dataset', { kind: 'dataset', id }, `Renamed the dataset "${former}" to "${name}".`);
    }),
  'datasets.export': ({ id, adjusted }, { db, pool, dialogs, signal }) => {
    const { name, source } = requireDataset(db, id);
    const { series, adjustments } = loadSnapshot(db, source.hash);
    const fileName = `${name} v${source.version}${adjusted ? '' : ' as imported'}`;
    return saveAs(dialogs, fileName, CSV_FILE, () =>
      pool.compute<RateSeries[], Uint8Array>(
        { name: 'dataset.export' },
        applyAdjustments(series, adjusted ? adjustments : []),
        signal,
      ),
    );
  },
  'datasets.delete': ({ id }, { db }) =>
    inTransaction(db, () => {
      const { name, source } = requireDataset(db, id);
      deleteDataset(db, id);
      logAction(
        db,
        'dataset',
        { kind: 'dataset', id },
        `Deleted the dataset "${name}", with ${counted(source.version, 'version')}.`,
      );
      ensureSample(db);
    }),
};
