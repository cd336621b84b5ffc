import { briefOf, type BookBrief } from '#shared/report/quarter/book-brief';
import { keptResult } from '../../store/kept-results';
import type { Services } from '../context';
import { openGrid } from '../grids/record';
import { previewBook, spotSource } from './request';
import { dealSetup, savedDeals } from './saved-deals';
import { listDatasets } from '../../store/datasets';

export function bookBrief(services: Services, grid: number): Promise<BookBrief> {
  const { db } = services;
  const { base, hash, status, waived } = openGrid(db, grid);
  // A deal that is not on a grid may read any dataset.
  const rates = [spotSource(db, base), ...listDatasets(db).map(({ source }) => source)];
  const inputs = [grid, hash, status, waived, rates, dealSetup(db), savedDeals(db)];
  return keptResult(db, `book ${base} ${status}`, inputs, async () =>
    briefOf(await previewBook(services, { grid })),
  );
}
