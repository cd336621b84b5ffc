import type { Section } from '#shared/document/blocks';
import { InputError } from '#shared/errors';
import { lastApproved, type StoredGrid } from '#shared/grid/record';
import { effectSections } from '#shared/report/review';
import { listGrids } from '../../store/grids';
import type { Db } from '../../store/workspace';
import { previewBook } from '../book/request';
import type { Services } from '../context';
import { compareGrids } from '../grids/compare';
import { approvedBefore, openGrid } from '../grids/record';
import { recentRateData } from '../rate-data';

/** The approved grid that this one would replace, or did. */
export function replacedBy(db: Db, record: StoredGrid): StoredGrid | undefined {
  const grids = listGrids(db);
  const isOpen = record.status === 'draft' || record.status === 'submitted';
  const found = isOpen ? lastApproved(grids, record.base) : approvedBefore(grids, record);
  return found && openGrid(db, found.id);
}

/** A book that cannot be sized is told to the approver, and does not stop the review. */
export function whyUnsized(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

export async function gridEffects(services: Services, id: number): Promise<Section[]> {
  const { db } = services;
  const record = openGrid(db, id);
  const earlier = replacedBy(db, record);
  const change =
    earlier && (await compareGrids(services, earlier, record, ({ sources }) => recentRateData(db, sources)));
  const book = await previewBook(services, { grid: id, against: earlier?.id }).catch(whyUnsized);
  return effectSections(record, { before: earlier && change ? { record: earlier, change } : null, book });
}
