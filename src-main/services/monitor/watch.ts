import type { MonitorOptions } from '#shared/analyses/monitor/options';
import type { Monitoring, MonitorResult } from '#shared/analyses/monitor/result';
import type { IsoDate } from '#shared/dates';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { sameRating } from '#shared/factors/rating-scale';
import { gravestMoves, type Red } from '#shared/grid/monitor';
import { policyField } from '#shared/grid/policy';
import { leadRating } from '#shared/grid/present/tables';
import { gridLabel, gridName, type GridRecord, type StoredGrid } from '#shared/grid/record';
import { listGrids } from '../../store/grids';
import { keptResult } from '../../store/kept-results';
import { responseTo } from '../../store/monitor-responses';
import { policyFor } from '../../store/policies';
import type { Db } from '../../store/workspace';
import { spotSource } from '../book/request';
import type { Services } from '../context';
import { openGrid } from '../grids/record';
import { recentRateData } from '../rate-data';
import { computeRun } from '../runs';

export interface Watch {
  rating?: string;
  since?: IsoDate;
  to?: IsoDate;
}

/** Amber is the standing policy's to set, so that changing it needs no new grid. */
export function monitorOptionsOf(
  db: Db | null,
  record: GridRecord,
  { rating: wanted, since, to }: Watch,
): MonitorOptions {
  const { grid, base } = record;
  const rating =
    wanted === undefined ? leadRating(grid) : grid.ratings.find((each) => sameRating(each, wanted));
  if (!rating)
    throw new InputError(
      `${gridName(record)} has no rating "${wanted}". It has ${listed(grid.ratings)}.`,
      'rating',
    );
  const from = since ?? record.effective ?? record.cutOff;
  if (!from)
    throw new InputError(
      `${gridName(record)} has no effective date to watch from. Give one with --since.`,
      'since',
    );
  if (since && to && since >= to)
    throw new InputError(`The period is empty: it starts after ${since} and ends on ${to}.`, 'since');
  const { amberAt } = (db && policyFor(db, base)?.policy) || grid.policy || policyField.parse({});
  const cells = grid.cells
    .filter((cell) => cell.rating === rating)
    .map(({ currency, side, horizon, factor }) => ({ currency, side, horizon, factor }));
  return { grid: gridLabel(record), base, rating, cells, since: from, to, amberAt };
}

/** On the newest rates of the base's dataset. `slot` keeps one use's result from displacing another's. */
export async function watchGrid(
  services: Services,
  record: StoredGrid,
  watch: Watch,
  slot = 'shown',
): Promise<Monitoring> {
  const { db, pool } = services;
  const [options, source] = [monitorOptionsOf(db, record, watch), spotSource(db, record.base)];
  const result = await keptResult(db, `monitor ${slot} ${record.id}`, [options, source.hash], async () => {
    const order = { kind: 'monitor', options, data: recentRateData(db, [source]) };
    return (await computeRun<MonitorOptions, MonitorResult>(pool, order, services)).result;
  });
  return { options, result };
}

/** Each approved grid over the time that it was in force, newest first: a new grid does not close the old one's reds. */
export async function watchApproved(
  services: Services,
  base: string,
  until?: IsoDate,
): Promise<(Monitoring & { id: number })[]> {
  const approved = listGrids(services.db)
    .filter((grid) => grid.base === base && grid.effective !== null)
    .sort((a, b) => String(b.effective).localeCompare(String(a.effective)));
  const watched = [];
  for (const [at, { id }] of approved.entries()) {
    const [to] = [approved[at - 1]?.effective, until].flatMap((date) => date ?? []).sort();
    watched.push({
      id,
      ...(await watchGrid(services, openGrid(services.db, id), { to }, until ? 'annex' : 'in force')),
    });
  }
  return watched;
}

export async function redsOf(services: Services, base: string): Promise<Red[]> {
  return (await watchApproved(services, base)).flatMap(({ id: grid, options: { rating }, result }) => {
    const breaches = result.moves.filter(({ status }) => status === 'red');
    return gravestMoves(breaches, { bySide: true }).map((move) => {
      const { currency, side } = move;
      const dates = breaches
        .filter((other) => other.currency === currency && other.side === side)
        .map(({ date }) => String(date));
      const through = dates.reduce((a, b) => (b > a ? b : a));
      return {
        grid,
        rating,
        move,
        through,
        response: responseTo(services.db, { grid, currency, side, through }),
      };
    });
  });
}
