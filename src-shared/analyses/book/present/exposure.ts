import { unhedgedValue, breakingFalls } from '../../../deals/figures';
import { headroomCell, nameCell, SIGNED } from '../../../deals/present/cells';
import { classLabel } from '../../../deals/present/cover';
import { column, columnsOf, table, type Block, type TableBlock } from '../../../document/blocks';
import { chart } from '../../../document/chart';
import { counted } from '../../../document/format';
import { fallCell } from './deal';
import { basisText, bookNotes, byHeadroom, namesText, type Book } from './list';

const MOST_DRAWN = 15;
const MOST_OBLIGORS = 100;

export function exposureBlocks(book: Book): Block[] {
  const { exposures, base, deals } = book.result;
  const total = (figure: 'value' | 'unhedged' | 'fxReserve'): number =>
    exposures.reduce((sum, each) => sum + each[figure], 0);
  const drawn = exposures.filter(({ currency }) => currency !== base).slice(0, MOST_DRAWN);
  const unsized = deals.some(({ reason }) => reason)
    ? 'The FX reserve is that of the deals that can be sized, and a balance with no spot rate is left out. '
    : '';
  const bars = {
    Unhedged: drawn.map(({ unhedged }) => unhedged),
    Hedged: drawn.map(({ value, unhedged }) => value - unhedged),
  };
  const list = table('exposures', {
    title: 'Exposure by currency',
    columns: [
      column('currency', 'Currency'),
      column('deals', 'Deals', 'integer'),
      column('share', 'Share of the book', 'percent'),
      ...columnsOf(
        { value: 'At spot', unhedged: 'Unhedged', fxReserve: 'FX reserve' },
        'amount',
        `In ${base}`,
      ),
    ],
    rows: [
      ...exposures.map((each) => [
        each.currency,
        each.deals,
        each.value / total('value'),
        each.value,
        each.unhedged,
        each.fxReserve,
      ]),
      ['Total', null, null, total('value'), total('unhedged'), total('fxReserve')].map((value) => ({
        value,
        strong: true,
      })),
    ],
    caption: `No credit is given for diversification. ${unsized}${basisText(book)}`,
  });
  const picture = chart('exposures-chart', {
    title: 'The largest balances in other currencies',
    x: { label: 'Currency', categories: drawn.map(({ currency }) => currency) },
    y: { label: `Millions of ${base}, at spot`, min: 0 },
    series: Object.entries(bars).map(([name, values], at) => ({
      name,
      draw: 'bars',
      stack: 'value',
      colour: at === 0 ? 0 : 'muted',
      points: values.map((value, x) => ({ x, y: value / 1e6 })),
    })),
  });
  return drawn.length > 0 ? [list, picture] : [list];
}

export function sharedObligorsTable(
  { result: { sharedObligors, base } }: Book,
  most = MOST_OBLIGORS,
): TableBlock {
  const cut =
    sharedObligors.length > most
      ? ` These are the largest ${most} of ${counted(sharedObligors.length, 'obligor')}; the workbook has all.`
      : '';
  return table('shared-obligors', {
    title: 'Obligors in several deals',
    columns: [
      column('obligor', 'Obligor or group'),
      column('class', 'Lowest class'),
      column('value', `Owed (${base})`, 'amount'),
      column('count', 'Deals', 'integer'),
      column('deals', 'In'),
    ],
    rows: sharedObligors
      .slice(0, most)
      .map((each) => [
        each.name,
        classLabel(each.class),
        each.value,
        each.deals.length,
        namesText(each.deals.map((name) => ({ name }))),
      ]),
    caption: `They are matched by name or group, whatever the case.${cut}`,
  });
}

/** The deals with an unhedged balance in any of these currencies, worst first. Empty where there are none. */
export function exposedDealsBlocks(book: Book, currencies: readonly string[]): Block[] {
  const { deals, base } = book.result;
  const rows = deals
    .toSorted(byHeadroom)
    .flatMap((deal) =>
      deal.holdings
        .filter(
          (holding) =>
            deal.base === base &&
            holding.currency !== base &&
            currencies.includes(holding.currency) &&
            holding.hedged < 1,
        )
        .map((holding) => [
          nameCell(deal),
          holding.currency,
          deal.rating,
          deal.horizon,
          unhedgedValue(holding),
          holding.depreciation,
          headroomCell(deal),
          fallCell(breakingFalls(deal, holding)?.alone),
        ]),
    );
  const list = table('exposed-deals', {
    title:
      currencies.length === 1 ? `Deals exposed to ${currencies[0]}` : 'Deals exposed to these currencies',
    columns: [
      ...columnsOf({ deal: 'Deal', currency: 'Currency', rating: 'Rating' }),
      column('horizon', 'Horizon (months)', 'integer'),
      column('unhedged', `Unhedged (${base})`, 'amount'),
      column('factor', 'Factor', 'factor'),
      column('headroom', 'Headroom', SIGNED),
      column('fall', 'Fall it can bear', 'percent'),
    ],
    rows,
    caption: `The fall is that of this currency alone, from spot. ${basisText(book)}`,
  });
  return rows.length > 0 ? [...bookNotes(book), list] : [];
}
