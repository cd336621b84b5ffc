import {
  bookVerdict,
  byHeadroom,
  isExampleBook,
  namesText,
  type Book,
} from '../../analyses/book/present/list';
import type { NoteBlock } from '../../document/blocks';

/** The little of a book that the Overview and the monitor show, small enough to keep between launches. */
export interface BookBrief {
  isExample: boolean;
  verdict: NoteBlock;
  /** Worst first. */
  short: { name: string; headroom: number | null; shortfall: number | null }[];
  /** By currency: the deals that hold some of it unhedged, worst first. */
  exposed: Record<string, string[]>;
}

export function briefOf(book: Book): BookBrief {
  const deals = book.result.deals.toSorted(byHeadroom);
  const exposed: BookBrief['exposed'] = {};
  for (const { name, holdings } of deals) {
    for (const { currency, hedged } of holdings) if (hedged < 1) (exposed[currency] ??= []).push(name);
  }
  const short = deals
    .filter(({ standing }) => standing === 'short')
    .map(({ name, headroom, shortfall }) => ({ name, headroom, shortfall }));
  return { isExample: isExampleBook(book), verdict: bookVerdict(book), short, exposed };
}

export function exposedText({ exposed }: BookBrief, currency: string): string {
  return namesText((exposed[currency] ?? []).map((name) => ({ name }))) || 'None';
}
