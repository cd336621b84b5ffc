import type { Task } from '../compute';
import { overviewOf, type SeriesOverview } from './overview';
import { quotesAsWideCsv } from './quotes-csv';
import type { RateSeries } from './series';

export const overviewTask: Task<RateSeries[], SeriesOverview[]> = {
  name: 'dataset.overview',
  run: (series) => series.map(overviewOf),
};

export const exportTask: Task<RateSeries[], Uint8Array> = {
  name: 'dataset.export',
  run: (series) => new TextEncoder().encode(quotesAsWideCsv(series)),
};
