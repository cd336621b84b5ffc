import type { BookImport } from '#shared/api/book';
import type { IsoDate } from '#shared/dates';
import type { BookFile, BookReading } from '#shared/deals/book-file';
import { DEAL_KIND, dealSchema, type Deal } from '#shared/deals/deal';
import { changesBetween, dealSummary, type DealImport } from '#shared/deals/deal-changes';
import { importText } from '#shared/deals/present/import';
import { asSentence } from '#shared/document/format';
import { InputError } from '#shared/errors';
import type { FileContent } from '#shared/import/formats';
import { dealKey } from '../../import/book/entries';
import type { BookOrder } from '../../import/book/read-book.task';
import { logAction } from '../../store/audit';
import { addDealVersion, isLatestVersion, latestImports } from '../../store/deal-versions';
import { deleteDocument, listDocuments, saveDocument } from '../../store/documents';
import { inTransaction, type Db } from '../../store/workspace';
import type { Computing } from '../grids/build';
import { savedDeals, type SavedDeal } from './saved-deals';

export function readBook(
  { pool, signal }: Computing,
  files: FileContent[],
  reading: BookReading,
  setting: Omit<BookOrder, 'files' | 'reading'>,
): Promise<BookFile> {
  return pool.compute<BookOrder, BookFile>({ name: 'import.book' }, { files, reading, ...setting }, signal);
}

function byName(documents: SavedDeal[]): Map<string, SavedDeal> {
  return new Map(documents.map((saved) => [dealKey(saved.name), saved]));
}

/** What storing these deals would do. */
export function planImport(
  db: Db,
  deals: BookFile['deals'],
  asOf: IsoDate,
): Pick<BookImport, 'deals' | 'absent'> {
  const [saved, latest] = [byName(savedDeals(db)), latestImports(db)];
  const named = new Set(deals.map(({ name }) => dealKey(name)));
  return {
    deals: deals.map((deal): DealImport => {
      const known = saved.get(dealKey(deal.name));
      const told = { name: deal.name, summary: dealSummary(deal) };
      if (!known) return { ...told, effect: 'new', changes: [] };
      if (asOf < (latest.get(known.id) ?? '')) return { ...told, effect: 'earlier', changes: [] };
      const changes = changesBetween(known.body, deal);
      return { ...told, effect: changes.length > 0 ? 'changed' : 'unchanged', changes };
    }),
    absent: [...saved].filter(([key]) => !named.has(key)).map(([, { name }]) => name),
  };
}

/** All of them or none. What an import replaces stays in the deal's history. */
export function storeDeals(
  db: Db,
  deals: BookFile['deals'],
  asOf: IsoDate,
  source: string,
  { deleteAbsent = false } = {},
): Pick<BookImport, 'deals' | 'absent'> {
  return inTransaction(db, () => {
    const plan = planImport(db, deals, asOf);
    if (deleteAbsent && plan.deals.some(({ effect }) => effect === 'earlier'))
      throw new InputError(
        'The book has later balances than these, so this file cannot say which deals have ended.',
      );
    // A saved example gives way to a deal of its name.
    const saved = byName(listDocuments(db, DEAL_KIND));
    const ids = deals.map((deal, at) => {
      const known = saved.get(dealKey(deal.name));
      const body = { ...deal, name: known?.name ?? deal.name, example: undefined };
      const isHistory = known && plan.deals[at].effect === 'earlier';
      if (known && !isHistory && !known.body.example && !isLatestVersion(db, known.id, known.body)) {
        const edited = known.updatedAt.slice(0, 10);
        addDealVersion(db, known.id, { asOf: edited < asOf ? edited : asOf, source: null, body: known.body });
      }
      const { id } = isHistory
        ? known
        : saveDocument(db, { id: known?.id, kind: DEAL_KIND, name: body.name, body });
      if (!isLatestVersion(db, id, body, asOf)) addDealVersion(db, id, { asOf, source, body });
      return id;
    });
    logAction(
      db,
      'import',
      { kind: 'deal', id: ids[0] },
      asSentence(`The book as of ${asOf}, from ${source}. ${importText(plan.deals)}`),
    );
    if (deleteAbsent)
      for (const { id, name } of savedDeals(db)) if (plan.absent.includes(name)) deleteDocument(db, id);
    return plan;
  });
}

/** The template, with `deals` filled in. */
export function bookWorkbook({ pool, signal }: Computing, deals: Deal[]): Promise<Uint8Array> {
  return pool.compute({ name: 'export.book' }, deals, signal);
}

/** Those that a table can hold: complete, and on a grid. */
export function tabledDeals(db: Db): Deal[] {
  return savedDeals(db).flatMap(({ body }) => dealSchema.safeParse(body).data ?? []);
}
