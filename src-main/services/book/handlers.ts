import type { bookApi } from '#shared/api/book';
import type { Handlers } from '../context';
import { bookRequest, previewBook } from './request';

export const bookHandlers: Handlers<typeof bookApi> = {
  'book.request': (query, context) => bookRequest(context, query),
  'book.preview': (query, context) => previewBook(context, query),
};
