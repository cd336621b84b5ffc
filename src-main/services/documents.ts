import type { documentsApi } from '#shared/api/documents';
import { deleteDocument, listDocuments, saveDocument } from '../store/documents';
import { allSettings, saveSetting } from '../store/settings';
import type { Handlers } from './context';

export const documentHandlers: Handlers<typeof documentsApi> = {
  'documents.list': ({ kind }, { db }) => listDocuments(db, kind),
  'documents.save': (document, { db }) => saveDocument(db, document),
  'documents.delete': ({ id }, { db }) => deleteDocument(db, id),
  'settings.all': (_, { db }) => allSettings(db),
  'settings.set': ({ key, value }, { db }) => saveSetting(db, key, value),
};
