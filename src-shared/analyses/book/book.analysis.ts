import type { Analysis } from '../analysis';
import { bookOptions, type BookOptions } from './options';
import { bookText, presentBook } from './present/sections';
import type { BookResult } from './result';
import { runBook } from './run';

export const bookAnalysis: Analysis<BookOptions, BookResult> = {
  kind: 'book',
  label: 'The book',
  options: bookOptions,
  run: runBook,
  present: presentBook,
  describe: (_, options) => bookText(options),
};
