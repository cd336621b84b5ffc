import { z } from 'zod';
import type { Monitoring } from '../analyses/monitor/result';
import type { ChartBlock } from '../document/chart';
import { horizonField } from '../factors/options';
import { currencyField, isoDateField, reasonField } from '../fields';
import type { Red } from '../grid/monitor';
import { SIDES } from '../rates/series';
import { PAPERS } from '../report/report-document';
import type { BookBrief } from '../report/quarter/book-brief';
import { answers, idField } from './endpoint';

const monitorQuery = z.object({
  grid: idField,
  rating: z.string().max(12).optional(),
  since: isoDateField.optional(),
});
export type MonitorQuery = z.infer<typeof monitorQuery>;

const place = { currency: currencyField, side: z.enum(SIDES) };

export const monitorApi = {
  /** On the newest rates. The reds are those of every approved grid of the base, open or answered. */
  'monitor.view': answers<Monitoring & { reds: Red[] }>()(monitorQuery),
  'monitor.chart': answers<ChartBlock>()(monitorQuery.extend({ ...place, horizon: horizonField })),
  'monitor.respond': answers<void>()(
    z.object({ grid: idField, ...place, through: isoDateField, text: reasonField }),
  ),
  'monitor.print': answers<string | null>()(monitorQuery.extend({ paper: z.enum(PAPERS) })),
  /** How the workspace's deals stand on a grid. */
  'book.brief': answers<BookBrief>()(z.object({ grid: idField })),
};
