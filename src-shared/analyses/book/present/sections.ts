import { coverTable } from '../../../deals/present/cover';
import { criteriaSection } from '../../../deals/present/criteria';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { counted } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { gravestFirst } from '../../../document/warnings/warning';
import { gridLabel } from '../../../grid/record';
import type { BookOptions } from '../options';
import type { BookResult } from '../result';
import { changeTable, changeVerdict } from './change';
import { dealBlocks } from './deal';
import { exposureBlocks, sharedObligorsTable } from './exposure';
import {
  basisText,
  bookNotes,
  bookVerdict,
  dealsTable,
  isExampleBook,
  reservesBlocks,
  type Book,
} from './list';

/** A larger book has no page for each deal: the screen draws any one when it is asked for. */
const MOST_PAGES = 60;
const MOST_WARNINGS = 8;

export function bookText(options: BookOptions): string {
  const { deals, grid, against } = options;
  if (deals.length === 1 && deals[0].ownFactors) return `${deals[0].name} on factors of its own`;
  const what =
    deals.length === 1
      ? deals[0].name
      : counted(deals.length, isExampleBook({ options }) ? 'made-up deal' : 'deal');
  return `${what} on ${gridLabel(grid)}${against ? `, compared with ${gridLabel(against)}` : ''}`;
}

function warningBlocks({ warnings }: BookResult): Block[] {
  const more = warnings.length - MOST_WARNINGS;
  const rest: Block = {
    type: 'note',
    id: 'more-warnings',
    text: `The workbook lists ${counted(more, 'more warning')}.`,
  };
  return [...warningNotes(gravestFirst(warnings).slice(0, MOST_WARNINGS)), ...(more > 0 ? [rest] : [])];
}

function balancesTable(book: Book): TableBlock {
  return table('balances', {
    title: 'Every balance',
    columns: [
      ...columnsOf({ deal: 'Deal', base: 'Base', currency: 'Currency' }),
      column('amount', 'Balance', 'amount'),
      column('spot', 'Spot', 'general'),
      column('quoted', 'Quoted on', 'date'),
      column('value', 'In the base', 'amount'),
      column('hedged', 'Hedged', 'percent'),
      ...columnsOf({ depreciation: 'Depreciation factor', appreciation: 'Appreciation factor' }, 'factor'),
      column('fx', 'FX reserve', 'percent'),
    ],
    rows: book.result.deals.flatMap(({ name, base, holdings }) =>
      holdings.map((each) => [
        name,
        base,
        each.currency,
        each.amount,
        each.spot,
        each.quoted,
        each.value,
        each.hedged,
        each.depreciation,
        each.appreciation,
        each.fx,
      ]),
    ),
    caption: basisText(book),
  });
}

function workbookSections(book: Book): Section[] {
  const { sharedObligors, warnings } = book.result;
  const shown = sharedObligorsTable(book).rows.length;
  const warned = table('warnings', {
    title: 'Every warning',
    columns: [column('warning', 'Warning')],
    rows: warnings.map(({ message }) => [message]),
  });
  return [
    { id: 'balances', title: 'Balances', blocks: [balancesTable(book)] },
    {
      id: 'all-obligors',
      title: 'All shared obligors',
      blocks: sharedObligors.length > shown ? [sharedObligorsTable(book, Infinity)] : [],
    },
    { id: 'warnings', title: 'Warnings', blocks: warnings.length > MOST_WARNINGS ? [warned] : [] },
  ].map((section) => ({ ...section, workbookOnly: true }));
}

function wholeBook(book: Book): Section[] {
  const { result, options } = book;
  const none: Block = {
    type: 'note',
    id: 'none',
    text: 'No obligor or group appears in more than one deal.',
  };
  const pages = result.deals.length > MOST_PAGES ? [] : result.deals;
  return [
    {
      id: 'summary',
      title: 'Deals',
      blocks: [...bookNotes(book), bookVerdict(book), ...warningBlocks(result), dealsTable(book)],
    },
    { id: 'reserves', title: 'Reserves', blocks: reservesBlocks(book) },
    { id: 'currencies', title: 'Currencies', blocks: exposureBlocks(book) },
    {
      id: 'obligors',
      title: 'Obligors',
      blocks: [result.sharedObligors.length > 0 ? sharedObligorsTable(book) : none],
    },
    ...pages.map(({ name }, at) => ({
      id: `deal:${name}`.slice(0, 200),
      title: name,
      optional: true,
      newPage: true,
      blocks: dealBlocks(book, at),
    })),
    { ...criteriaSection(options.criteria, [coverTable(options.criteria.cover)]), optional: true },
  ];
}

function oneDeal(book: Book): Section[] {
  const [verdict, ...rest] = dealBlocks(book, 0);
  const { criteria, deals } = book.options;
  return [
    {
      id: 'summary',
      title: deals[0].name,
      blocks: [...bookNotes(book), verdict, ...warningBlocks(book.result), ...rest],
    },
    criteriaSection(criteria, [coverTable(criteria.cover)]),
  ];
}

export function presentBook(result: BookResult, options: BookOptions): Section[] {
  const book = { result, options };
  return [
    {
      id: 'change',
      title: 'Before and after',
      blocks: options.against ? [...bookNotes(book), changeVerdict(book), changeTable(book)] : [],
    },
    ...(result.deals.length === 1 ? oneDeal(book) : wholeBook(book)),
    ...workbookSections(book),
  ].filter(({ blocks }) => blocks.length > 0);
}
