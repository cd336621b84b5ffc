import type { BookOptions } from '#shared/analyses/book/options';
import type { BookRun } from '#shared/analyses/book/result';
import type { BookQuery, BookRequest } from '#shared/api/book';
import { bookGridOf } from '#shared/deals/book-grid';
import { nameKey } from '#shared/deals/concentration';
import { isOnGrid, parseDeal, type BookDeal } from '#shared/deals/deal';
import { EXAMPLE_DEALS } from '#shared/deals/example-book';
import { InputError } from '#shared/errors';
import { datasetOf } from '#shared/grid/policy-data';
import type { GridRecord } from '#shared/grid/record';
import type { DataSource, RateData } from '#shared/rates/series';
import { listDatasets } from '../../store/datasets';
import { policyInUse } from '../../store/policies';
import { allSettings } from '../../store/settings';
import type { Db } from '../../store/workspace';
import type { Services } from '../context';
import type { Computing } from '../grids/build';
import { openGrid } from '../grids/record';
import { loadRateData, recentRateData } from '../rate-data';
import { computeRun } from '../runs';
import { withOwnFactors, type OwnSource } from './own-factors';
import { dealSetup, savedDeals, type DealSetup } from './saved-deals';

export type Gathered = Pick<BookOptions, 'deals' | 'leftOut'>;

/** As the Transactions screen has it: a stress run's rates and settings, or the defaults on the chosen dataset. */
function ownSourceOf(db: Db, { basis, base, paths, criteria }: DealSetup): OwnSource {
  const count = paths === undefined ? {} : { paths, precision: undefined };
  if (basis)
    return {
      data: [basis.source, ...(basis.panel ? [basis.panel] : [])].map((source) => loadRateData(db, source)),
      options: { ...basis.options, stress: { ...basis.options.stress, ...count }, criteria },
    };
  const datasets = listDatasets(db);
  const chosen = allSettings(db).dataset;
  const dataset = datasets.find(({ id }) => id === chosen) ?? datasets.at(0);
  if (!dataset) throw new InputError('The workspace has no rates.');
  const { groups, panel, ratingScale } = policyInUse(db, base);
  return {
    data: [dataset, ...datasets.filter(({ name }) => name === panel)].map(({ source }) =>
      loadRateData(db, source),
    ),
    options: { stress: { base, ratingScale, groups, ...count }, criteria },
  };
}

/** The workspace's deals of one base. Every other is listed with the reason, so that none drops out unseen. */
export async function gatherDeals(
  services: Computing & Pick<Services, 'db'>,
  base: string,
  setup: DealSetup,
): Promise<Gathered> {
  const gathered: Gathered = { deals: [], leftOut: [] };
  const names = new Set<string>();
  let own: OwnSource | undefined;
  for (const { name, body } of savedDeals(services.db)) {
    try {
      const deal = parseDeal(body);
      const itsBase = isOnGrid(deal) ? deal.base : setup.base;
      if (itsBase !== base) throw new InputError(`The base is ${itsBase}, and this book is in ${base}.`);
      if (names.has(nameKey(deal.name)))
        throw new InputError('Another deal has this name, in other capitals. Rename one.');
      names.add(nameKey(deal.name));
      gathered.deals.push(
        isOnGrid(deal)
          ? deal
          : await withOwnFactors(services, deal, (own ??= ownSourceOf(services.db, setup))),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      gathered.leftOut.push({ name, reason: error.message });
    }
  }
  return gathered;
}

export function gridOptionsOf(
  deals: readonly BookDeal[],
  grid: GridRecord,
  against?: GridRecord,
): Pick<BookOptions, 'grid' | 'against'> {
  return { grid: bookGridOf(grid, deals), ...(against && { against: bookGridOf(against, deals) }) };
}

/** The newest rates of the dataset that a base's policy reads. */
export function spotSource(db: Db, base: string): DataSource {
  const datasets = listDatasets(db);
  const dataset = datasetOf(policyInUse(db, base), datasets) ?? datasetOf({}, datasets);
  if (!dataset) throw new InputError('There are no rates to take spot from. Import a file first.');
  return dataset.source;
}

export async function bookRequest(services: Services, query: BookQuery): Promise<BookRequest> {
  const { db } = services;
  const [grid, setup] = [openGrid(db, query.grid), dealSetup(db)];
  const { base } = grid;
  const gathered = await gatherDeals(services, base, setup);
  const isEmpty = gathered.deals.length + gathered.leftOut.length === 0;
  const deals = isEmpty ? EXAMPLE_DEALS.map((deal) => ({ ...deal, base })) : gathered.deals;
  const grids = gridOptionsOf(
    deals,
    grid,
    query.against === undefined ? undefined : openGrid(db, query.against),
  );
  return {
    options: { ...gathered, deals, ...grids, criteria: setup.criteria, to: query.to },
    sources: [query.source ?? spotSource(db, base)],
  };
}

/** The workspace's book on one grid or two. Nothing is stored. With no deals it is the example: see `isExampleBook`. */
export async function previewBook(services: Services, query: BookQuery): Promise<BookRun> {
  const { options, sources } = await bookRequest(services, query);
  const data: RateData[] = recentRateData(services.db, sources);
  return computeRun(services.pool, { kind: 'book', options, data }, services);
}
