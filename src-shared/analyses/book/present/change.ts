import type { DealFigures } from '../../../deals/figures';
import { headroomCell, nameCell, shortfallCell, SIGNED, supportedCell } from '../../../deals/present/cells';
import {
  column,
  columnsOf,
  table,
  type Block,
  type NoteBlock,
  type TableBlock,
} from '../../../document/blocks';
import { counted, money } from '../../../document/format';
import { gridLabel } from '../../../grid/record';
import type { BookEntry } from '../result';
import { bookNotes, bookVerdict, byHeadroom, dealsTable, namesText, totalShortfall, type Book } from './list';

type Compared = BookEntry & { before: DealFigures };

function compared({ result }: Book): Compared[] {
  return result.deals.filter((deal): deal is Compared => deal.before !== undefined);
}

function losesFigures({ standing, before }: Compared): boolean {
  return standing === 'unavailable' && before.standing !== 'unavailable';
}

export function changeVerdict(book: Book): NoteBlock {
  const { grid, against = grid } = book.options;
  const [deals, { base }] = [compared(book), book.result];
  const turning = deals.filter(({ turnsShort }) => turnsShort).sort(byHeadroom);
  const mended = deals.filter(
    ({ standing, before }) => before.standing === 'short' && standing === 'covered',
  );
  const still = deals.filter(({ standing, turnsShort }) => standing === 'short' && !turnsShort);
  const unsized = deals.filter(({ standing }) => standing === 'unavailable');
  const newlySized = deals.filter(({ reason, before }) => before.reason && !reason);
  const [was, is] = [deals.map(({ before }) => before), deals].map((each) =>
    money(base, totalShortfall(each)),
  );
  const sentences = [
    `in going from ${gridLabel(against)} to ${gridLabel(grid)}${turning.length > 0 ? `: ${namesText(turning)}` : ''}.`,
    still.length > 0 && `${counted(still.length, 'deal is', 'deals are')} short on both.`,
    mended.length > 0 && `${counted(mended.length, 'deal is', 'deals are')} no longer short.`,
    unsized.length > 0 && `${namesText(unsized)} cannot be sized on the new grid.`,
    newlySized.length > 0 && `${namesText(newlySized)} could not be sized before.`,
    was === is ? `The book’s shortfall stays at ${is}.` : `The book’s shortfall goes from ${was} to ${is}.`,
  ];
  const lead =
    turning.length > 0
      ? `${counted(turning.length, 'deal turns', 'deals turn')} short`
      : 'No deal turns short';
  return { type: 'note', id: 'change', tone: 'verdict', lead, text: sentences.filter(Boolean).join(' ') };
}

/** The deals that turn short come first, then those that lose their figures. */
export function changeTable(book: Book, deals: readonly Compared[] = compared(book)): TableBlock {
  const { grid, against = grid } = book.options;
  const weight = (deal: Compared): number => (deal.turnsShort ? 2 : Number(losesFigures(deal)));
  const pair = (id: string): Record<string, string> => ({
    [`${id}Before`]: 'Before',
    [`${id}After`]: 'After',
  });
  return table('change', {
    title: 'Each deal on both grids',
    columns: [
      column('deal', 'Deal'),
      column('rating', 'Rating'),
      ...columnsOf({ ...pair('headroom'), change: 'Change' }, SIGNED, 'Headroom'),
      ...columnsOf(pair('shortfall'), 'amount', `Shortfall (${book.result.base})`),
      ...columnsOf(pair('supported'), undefined, 'Rating supported'),
    ],
    rows: deals
      .toSorted((a, b) => weight(b) - weight(a) || byHeadroom(a, b))
      .map((deal) => {
        const { before, headroom } = deal;
        return [
          {
            ...nameCell(deal),
            ...(weight(deal) > 0 && {
              strong: true,
              beside: deal.turnsShort ? 'turns short' : 'no longer sized',
            }),
          },
          deal.rating,
          headroomCell(before),
          headroomCell(deal),
          headroom === null || before.headroom === null ? null : headroom - before.headroom,
          ...[before, deal].map(shortfallCell),
          ...[before, deal].map(supportedCell),
        ];
      }),
    caption: `Before: ${gridLabel(against)}. After: ${gridLabel(grid)}. The balances and spot rates are the same in both.`,
  });
}

/** What a grid does to the book, in brief: a verdict, and only the deals that are short on it or cannot be sized. */
export function impactBlocks(book: Book): Block[] {
  const troubled = ({ standing }: DealFigures): boolean => standing === 'short' || standing === 'unavailable';
  const deals = book.result.deals.filter(troubled);
  const [verdict, list] = book.options.against
    ? [changeVerdict(book), changeTable(book, compared(book).filter(troubled))]
    : [bookVerdict(book), dealsTable({ ...book, result: { ...book.result, deals } })];
  return [
    ...bookNotes(book),
    verdict,
    ...(deals.length > 0 ? [{ ...list, title: 'Deals that are short or cannot be sized' }] : []),
  ];
}
