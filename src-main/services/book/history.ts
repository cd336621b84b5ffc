import type { BookQuery } from '#shared/api/book';
import { today } from '#shared/dates';
import { bookGridOf, factorsFrom } from '#shared/deals/book-grid';
import { dealSchema } from '#shared/deals/deal';
import type { HistoryPoint } from '#shared/deals/present/history';
import { sizeDeal, valueDeal } from '#shared/deals/size-deal';
import { quoteFinder } from '#shared/deals/spots';
import { gridLabel, inForceOn, type StoredGrid } from '#shared/grid/record';
import { listDealVersions } from '../../store/deal-versions';
import { listGrids } from '../../store/grids';
import type { Db } from '../../store/workspace';
import { openGrid } from '../grids/record';
import { recentRateData } from '../rate-data';
import { spotSource } from './request';
import { dealSetup, savedDeals } from './saved-deals';

/** Each imported month of a deal, and then the deal as it is. Empty for one that was never imported. */
export function dealHistory(db: Db, name: string, query: BookQuery): HistoryPoint[] {
  const saved = savedDeals(db).find((each) => each.name === name);
  const versions = saved ? listDealVersions(db, saved.id) : [];
  if (!saved || versions.length === 0) return [];
  const [grids, { criteria }, chosen] = [listGrids(db), dealSetup(db), openGrid(db, query.grid)];
  const opened: Record<number, StoredGrid> = { [chosen.id]: chosen };
  const quoteOf = quoteFinder(recentRateData(db, [query.source ?? spotSource(db, chosen.base)])[0]);
  const last = versions[versions.length - 1].asOf;
  const now = { asOf: last > today() ? last : today(), source: 'As it is saved', body: saved.body };
  return [...versions, now].flatMap((version): HistoryPoint[] => {
    const deal = dealSchema.safeParse(version.body).data;
    if (!deal) return [];
    const id = (version === now ? undefined : inForceOn(grids, deal.base, version.asOf)?.id) ?? chosen.id;
    const grid = (opened[id] ??= openGrid(db, id));
    const figures = sizeDeal(
      valueDeal(deal, criteria, quoteOf, version.asOf),
      factorsFrom(bookGridOf(grid, [deal]))(deal),
    );
    return [
      { date: version.asOf, source: version.source ?? 'Edited by hand', grid: gridLabel(grid), figures },
    ];
  });
}
