import type { MovesRequest } from '#shared/analyses/monitor/present/moves-chart.task';
import type { monitorApi } from '#shared/api/monitor';
import type { ChartBlock } from '#shared/document/chart';
import { InputError } from '#shared/errors';
import { cutOffOf } from '#shared/grid/currencies';
import { quotesOf } from '#shared/grid/monitor';
import { monitorSheet } from '#shared/report/quarter/monitor-sheet';
import { saveResponse } from '../../store/monitor-responses';
import { bookBrief } from '../book/brief';
import { spotSource } from '../book/request';
import type { Handlers } from '../context';
import { saveAs } from '../files';
import { openGrid } from '../grids/record';
import { recentRateData } from '../rate-data';
import { renderReport, REPORT_FILTERS } from '../render-report';
import { monitorOptionsOf, redsOf, watchGrid } from './watch';

export const monitorHandlers: Handlers<typeof monitorApi> = {
  'monitor.view': async ({ grid, ...watch }, context) => {
    const record = openGrid(context.db, grid);
    return { ...(await watchGrid(context, record, watch)), reds: await redsOf(context, record.base) };
  },
  'monitor.chart': ({ grid, currency, side, horizon, ...watch }, { db, pool, signal }) => {
    const { base, cells, since, rating, amberAt } = monitorOptionsOf(db, openGrid(db, grid), watch);
    const cell = cells.find(
      (each) => each.currency === currency && each.side === side && each.horizon === horizon,
    );
    if (!cell) throw new InputError(`The grid has no such factor for ${currency}.`);
    const [data] = recentRateData(db, [spotSource(db, base)]);
    const request = {
      series: quotesOf(data, base, currency),
      cell,
      period: { since, to: cutOffOf(data) },
      rating,
      amberAt,
    };
    return pool.compute<MovesRequest, ChartBlock>({ name: 'monitor.chart' }, request, signal);
  },
  'monitor.respond': async ({ text, ...breach }, context) => {
    const reds = await redsOf(context, openGrid(context.db, breach.grid).base);
    const red = reds.find(
      ({ grid, move }) =>
        grid === breach.grid && move.currency === breach.currency && move.side === breach.side,
    );
    if (red?.through !== breach.through)
      throw new InputError(
        'The rates have changed since this breach was shown. Look at it again, then respond.',
      );
    saveResponse(context.db, breach, text);
  },
  'monitor.print': ({ grid, paper, ...watch }, context) => {
    const record = openGrid(context.db, grid);
    return saveAs(context.dialogs, `Monitor ${record.base}`, REPORT_FILTERS.pdf, async () => {
      const watched = await watchGrid(context, record, watch);
      return renderReport(
        context,
        monitorSheet(watched, await redsOf(context, record.base), await bookBrief(context, grid), paper),
        'pdf',
      );
    });
  },
  'book.brief': ({ grid }, context) => bookBrief(context, grid),
};
