import type { bookApi } from '#shared/api/book';
import { listed } from '#shared/document/format';
import { stopIfCancelled } from '#shared/errors';
import type { Handlers } from '../context';
import { saveAs } from '../files';
import { REPORT_FILTERS } from '../render-report';
import { dealHistory } from './history';
import { bookWorkbook, planImport, readBook, storeDeals, tabledDeals } from './import';
import { bookRequest, previewBook } from './request';
import { dealSetup, savedDeals } from './saved-deals';

export const bookHandlers: Handlers<typeof bookApi> = {
  'book.request': (query, context) => bookRequest(context, query),
  'book.preview': (query, context) => previewBook(context, query),
  'book.history': ({ name, ...query }, { db }) => dealHistory(db, name, query),
  'book.import': async ({ files: ids, reading, base, asOf, store, deleteAbsent }, context) => {
    const { db, signal } = context;
    const files = ids.map((id) => context.files.get(id));
    const setting = { criteria: dealSetup(db).criteria, base, saved: savedDeals(db).map(({ body }) => body) };
    const { deals, ...read } = await readBook(context, files, reading, setting);
    stopIfCancelled(signal);
    const source = listed(files.map(({ fileName }) => fileName));
    return {
      ...read,
      ...(store && deals.length > 0
        ? storeDeals(db, deals, asOf, source, { deleteAbsent })
        : planImport(db, deals, asOf)),
    };
  },
  'book.workbook': ({ filled }, context) =>
    saveAs(context.dialogs, filled ? 'Book' : 'Book template', REPORT_FILTERS.xlsx, () =>
      bookWorkbook(context, filled ? tabledDeals(context.db) : []),
    ),
};
