import { longDate } from '../../../dates';
import { criteriaLabel } from '../../../deals/criteria';
import type { DealFigures, Standing } from '../../../deals/figures';
import {
  bounded,
  guaranteeCell,
  headroomCell,
  lacksGuarantee,
  nameCell,
  shortfallCell,
  SIGNED,
  supportedCell,
} from '../../../deals/present/cells';
import {
  column,
  columnsOf,
  table,
  type Block,
  type NoteBlock,
  type TableBlock,
} from '../../../document/blocks';
import { counted, listed, money } from '../../../document/format';
import { gridLabel } from '../../../grid/record';
import type { BookRun } from '../result';

/** All that the book's blocks are made from. */
export type Book = Pick<BookRun, 'options' | 'result'>;

const WORST_FIRST: Standing[] = ['short', 'unavailable', 'unproven', 'covered'];
const MOST_NAMED = 5;

export function byHeadroom(a: DealFigures, b: DealFigures): number {
  return (
    WORST_FIRST.indexOf(a.standing) - WORST_FIRST.indexOf(b.standing) || (a.headroom ?? 1) - (b.headroom ?? 1)
  );
}

export function totalShortfall(deals: readonly DealFigures[]): number {
  return deals.reduce((sum, { shortfall }) => sum + (shortfall ?? 0), 0);
}

export function namesText(deals: readonly { name: string }[]): string {
  const names = deals.slice(0, MOST_NAMED).map(({ name }) => name);
  return listed(deals.length > MOST_NAMED ? [...names, `${deals.length - MOST_NAMED} more`] : names);
}

export function isExampleBook({ options: { deals } }: Pick<Book, 'options'>): boolean {
  return deals.length > 0 && deals.every(({ example }) => example);
}

/** Goes above any figures of the book. */
export function bookNotes(book: Book): NoteBlock[] {
  const { leftOut } = book.options;
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))];
  const text = reasons
    .map((why) => `${namesText(leftOut.filter(({ reason }) => reason === why))}: ${why}`)
    .join(' ');
  const notes: (NoteBlock | false)[] = [
    isExampleBook(book) && {
      type: 'note',
      id: 'example',
      tone: 'info',
      lead: 'Example.',
      text: 'The deals and obligors here are made up.',
    },
    leftOut.length > 0 && {
      type: 'note',
      id: 'left-out',
      tone: 'info',
      lead: `${counted(leftOut.length, 'deal is', 'deals are')} left out.`,
      text,
    },
  ];
  return notes.filter((note) => note !== false);
}

/** What every table of the book rests on. */
export function basisText({ options, result }: Book): string {
  return `Factors: ${gridLabel(options.grid)}. Spot: the last quotes up to ${longDate(result.spotDate)}. ${criteriaLabel(options.criteria)}.`;
}

/** How many deals are short, and how many cannot be judged. */
export function bookVerdict({ options, result: { deals, base } }: Book): NoteBlock {
  const having = (standing: Standing): DealFigures[] => deals.filter((deal) => deal.standing === standing);
  const [short, unsized, unproven] = [having('short'), having('unavailable'), having('unproven')];
  const unguaranteed = deals.filter(lacksGuarantee);
  const doubted = deals.filter(({ doubt }) => doubt);
  const atLeast = short.some(({ lacks }) => lacks.length > 0) ? 'at least ' : '';
  const sentences = [
    `on ${gridLabel(options.grid)}${short.length > 0 ? `, by ${atLeast}${money(base, totalShortfall(short))}` : ''}.`,
    doubted.length > 0 && `Quotes that are likely misread lie behind the figures of ${namesText(doubted)}.`,
    unsized.length > 0 && `${counted(unsized.length, 'deal')} cannot be sized.`,
    unproven.length > 0 &&
      `${counted(unproven.length, 'deal')} cannot be called covered, since a reserve or the enhancement in place is not specified.`,
    unguaranteed.length > 0 &&
      `The guarantee in place is too small in ${counted(unguaranteed.length, 'deal')}.`,
  ];
  const all = counted(deals.length, 'deal');
  const lead =
    short.length > 0
      ? `${short.length} of ${all} ${short.length === 1 ? 'is' : 'are'} short`
      : `${having('covered').length} of ${all} covered, and none shown to be short,`;
  const isClear = having('covered').length === deals.length;
  return {
    type: 'note',
    id: 'verdict',
    tone: 'verdict',
    lead: isClear ? 'No deal is short' : lead,
    text: sentences.filter(Boolean).join(' '),
  };
}

export function dealsTable(book: Book): TableBlock {
  const { deals, base } = book.result;
  return table('deals', {
    title: 'Deals, worst first',
    columns: [
      column('deal', 'Deal'),
      ...columnsOf({ rating: 'Held', supported: 'Supported' }, undefined, 'Rating'),
      ...columnsOf({ required: 'Required', available: 'Available' }, 'percent', 'Enhancement'),
      column('headroom', 'Headroom', SIGNED, 'Enhancement'),
      column('shortfall', `Shortfall (${base})`, 'amount'),
      ...columnsOf({ guarantee: 'Needed', inPlace: 'In place' }, 'amount', `Guarantee (${base})`),
    ],
    rows: deals
      .toSorted(byHeadroom)
      .map((deal) => [
        nameCell(deal),
        deal.rating,
        supportedCell(deal),
        bounded(deal, deal.required),
        deal.available,
        headroomCell(deal),
        shortfallCell(deal),
        guaranteeCell(deal),
        deal.guaranteeInPlace,
      ]),
    caption: `Percentages are shares of the deal’s value. ${basisText(book)}`,
  });
}

export function reservesBlocks(book: Book): Block[] {
  const { deals, base } = book.result;
  const reserves = { loss: 'Loss', dilution: 'Dilution', yield: 'Yield', servicing: 'Servicing', fx: 'FX' };
  return [
    table('reserves', {
      title: 'What each deal requires',
      columns: [
        column('deal', 'Deal'),
        column('value', `Value (${base})`, 'amount'),
        column('horizon', 'Horizon (months)', 'integer'),
        column('floor', 'Concentration floor', 'percent'),
        ...columnsOf(reserves, 'percent', 'Reserves'),
        column('required', 'Required', 'percent'),
      ],
      rows: deals.toSorted(byHeadroom).map((deal) => [
        nameCell(deal),
        deal.base === base ? deal.value : null,
        deal.horizon,
        {
          value: deal.concentrationFloor,
          ...(deal.floor && deal.concentrationFloor === deal.loss && { tone: 'highlight' as const }),
        },
        ...(Object.keys(reserves) as (keyof typeof reserves)[]).map((kind) => deal[kind]),
        deal.reason ? headroomCell(deal) : { ...bounded(deal, deal.required), strong: true },
      ]),
      caption: `A tinted floor sets the loss reserve. ${basisText(book)}`,
    }),
  ];
}
