import { longDate } from '../../../dates';
import { isExampleCover } from '../../../deals/concentration';
import { findAgency, RESERVE_KINDS, RESERVE_LABELS } from '../../../deals/criteria';
import type { BookDeal } from '../../../deals/deal';
import { enhancementOf } from '../../../deals/enhancement';
import { breakingFalls, type DealFigures } from '../../../deals/figures';
import { percentText, rateText } from '../../../deals/inputs';
import {
  bounded,
  guaranteeCell,
  headroomCell,
  lackText,
  SIGNED,
  supportedCell,
} from '../../../deals/present/cells';
import { classLabel, EXAMPLE_COVER_NOTE } from '../../../deals/present/cover';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type NoteBlock,
  type RichCell,
  type TableBlock,
} from '../../../document/blocks';
import { counted, formatValue, money } from '../../../document/format';
import { gridLabel } from '../../../grid/record';
import type { BookOptions } from '../options';
import { basisText, type Book } from './list';

const percent = (share: number | null): string => formatValue(share, 'percent');

export function fallCell(fall: number | undefined): RichCell {
  if (fall === undefined) return { value: null, tone: 'muted' };
  if (fall < 0) return { value: 'None', tone: 'warning' };
  return fall >= 1 ? { value: 'Any' } : { value: fall };
}

function sourceText({ ownSource }: DealFigures, { grid }: BookOptions): string {
  return ownSource ? 'its own factors' : gridLabel(grid);
}

function verdictOf(figures: DealFigures, options: BookOptions): NoteBlock {
  const { standing, rating, base, required, available, headroom, shortfall, supportedRating, reason, lacks } =
    figures;
  const note = { type: 'note', id: 'verdict', tone: 'verdict' } as const;
  if (reason) return { ...note, tone: 'warning', lead: 'It cannot be sized.', text: reason };
  const atLeast = lacks.length > 0 ? 'at least ' : '';
  const leads = {
    short: `Short by ${atLeast}${money(base, shortfall)}`,
    covered: `Covered, with ${percent(headroom)} of headroom,`,
    unproven: 'Not shown to be covered',
    unavailable: '',
  };
  const sentences = [
    `at ${rating} on ${sourceText(figures, options)}.`,
    `It requires ${atLeast}${percent(required)}, and ${available === null ? 'does not say what it has' : `has ${percent(available)}`}.`,
    lacks.length > 0 && `${lackText(figures)}.`,
    supportedRating && `That supports ${supportedRating}.`,
  ];
  return { ...note, lead: leads[standing], text: sentences.filter(Boolean).join(' ') };
}

function enhancementTable(book: Book, figures: DealFigures, deal: BookDeal): TableBlock {
  const { base, rating, concentrationFloor: floor, holdings } = figures;
  const value = Number(figures.value);
  const agency = findAgency(book.options.criteria, deal.methodology);
  const reserves = agency && enhancementOf(deal, agency, rating).reserves;
  const row = (label: string, share: number | null, how: Cell = '', strong = false): Cell[] => [
    { value: label, strong },
    { value: share, strong },
    { value: share === null ? null : share * value, strong },
    how,
  ];
  const credit = RESERVE_KINDS.map((kind) => {
    const reserve = reserves?.[kind];
    if (!reserve || reserve.value === null) return row(RESERVE_LABELS[kind], figures[kind], reserve?.reason);
    const working =
      kind === 'loss' && floor
        ? `The greater of ${reserve.working} and the concentration floor, ${percentText(floor)}`
        : reserve.working;
    return row(RESERVE_LABELS[kind], figures[kind], { value: working, detail: reserve.formula });
  });
  const fx = holdings
    .filter(({ currency }) => currency !== base)
    .map(({ currency, value: worth, hedged, depreciation, fx: reserve }) =>
      row(
        `FX reserve, ${currency}`,
        reserve,
        hedged === 1
          ? 'Wholly hedged'
          : `${percentText(worth / value)} of the deal × ${percentText(1 - hedged)} unhedged × (1 − ${rateText(depreciation)})`,
      ),
    );
  const { required, available, headroom } = figures;
  return table('enhancement', {
    title: `Enhancement at ${rating} under ${agency?.name}: ${figures.name}`,
    columns: [
      column('line', 'Line'),
      column('share', 'Share', 'percent'),
      column('amount', base, 'amount'),
      column('how', 'How'),
    ],
    rows: [
      ...credit,
      ...fx,
      row('Required', required, '', true).with(1, { ...bounded(figures, required), strong: true }),
      row('Available', available),
      row('Headroom', headroom, '', true).with(1, { ...headroomCell(figures), format: SIGNED, strong: true }),
    ],
    caption: `Shares are of ${money(base, value)}. The horizon is ${counted(Number(figures.horizon), 'month')}. ${figures.ownSource ? `Factors of its own: ${figures.ownSource}` : basisText(book)}`,
  });
}

function currenciesTable(figures: DealFigures, options: BookOptions): TableBlock {
  const { base, holdings } = figures;
  return table('currencies', {
    title: 'Balances, and how far each currency can fall',
    columns: [
      column('currency', 'Currency'),
      column('amount', 'Balance', 'amount'),
      column('spot', `Per ${base}`, 'general'),
      column('value', `In ${base}`, 'amount'),
      column('hedged', 'Hedged', 'percent'),
      ...columnsOf({ depreciation: 'Fall', appreciation: 'Rise' }, 'factor', 'Factors'),
      ...columnsOf({ withOthers: 'Others stressed', alone: 'Others at spot' }, 'percent', 'Fall it can bear'),
    ],
    rows: holdings.map((holding) => {
      const { currency, amount, spot, quoted, value, hedged, depreciation, appreciation } = holding;
      const falls = breakingFalls(figures, holding);
      const beside = currency === base ? undefined : quoted ? longDate(quoted) : 'given';
      return [
        currency,
        amount,
        { value: spot, ...(beside && { beside }) },
        value,
        hedged,
        depreciation,
        appreciation,
        fallCell(falls?.withOthers),
        fallCell(falls?.alone),
      ];
    }),
    caption: `A fall is a loss of value against ${base}, from spot, at which the headroom is gone: with the other currencies at their factors, and with them unmoved. Factors: ${sourceText(figures, options)}.${figures.lacks.length > 0 ? ` ${lackText(figures)}, so each fall is an upper bound.` : ''}`,
  });
}

function floorBlock(
  { floor, value, base, loss, concentrationFloor }: DealFigures,
  deal: BookDeal,
  { criteria }: BookOptions,
): Block {
  if (!floor) {
    const why =
      deal.obligors.length === 0
        ? 'The deal lists no obligors'
        : concentrationFloor === null
          ? `The cover table has no row for ${deal.rating}`
          : 'The cover table counts none of its obligors';
    return { type: 'note', id: 'floor', text: `${why}, so there is no concentration floor.` };
  }
  const among = floor.class === 'other' ? 'below BBB or unrated' : `rated ${floor.class} or lower`;
  const effect =
    concentrationFloor === loss ? 'It sets the loss reserve.' : 'The methodology’s loss reserve is higher.';
  return table('floor', {
    title: `The obligors that set the concentration floor of ${percent(concentrationFloor)}`,
    columns: [
      column('obligor', 'Obligor or group'),
      column('class', 'Class'),
      column('value', `Owed (${base})`, 'amount'),
      column('share', 'Share', 'percent'),
    ],
    rows: floor.parties.map((party) => [
      { value: party.name, ...(party.lines > 1 && { beside: `${party.lines} lines as one` }) },
      classLabel(party.class),
      party.value,
      party.value / Number(value),
    ]),
    caption: `At ${deal.rating}, the greatest sum is that of the ${floor.count === 1 ? 'largest obligor' : `${floor.count} largest obligors`} ${among}. ${effect}${isExampleCover(criteria.cover) ? ` ${EXAMPLE_COVER_NOTE}` : ''}`,
  });
}

/** One deal in full. `at` is its place in the book's options. */
export function dealBlocks(book: Book, at: number): Block[] {
  const [figures, deal, { options }] = [book.result.deals[at], book.options.deals[at], book];
  if (figures.reason) return [verdictOf(figures, options)];
  const { base, guaranteeInPlace, guaranteeReason, lacks } = figures;
  const key: Block = {
    type: 'figures',
    id: 'key',
    figures: [
      { label: 'Value', value: figures.value, format: 'amount', hint: `${base}, at spot` },
      { label: 'FX reserve', value: figures.fx, format: 'percent', hint: 'of the value' },
      { label: 'Rating supported', value: supportedCell(figures).value, hint: `held at ${figures.rating}` },
      {
        label: 'Guarantee needed',
        ...guaranteeCell(figures),
        format: 'amount',
        hint:
          guaranteeReason ??
          `${base}${lacks.length > 0 ? ', at least' : ''}; ${guaranteeInPlace === null ? 'none is recorded' : `${formatValue(guaranteeInPlace, 'amount')} in place`}`,
      },
    ],
  };
  return [
    verdictOf(figures, options),
    key,
    enhancementTable(book, figures, deal),
    currenciesTable(figures, options),
    floorBlock(figures, deal, options),
  ];
}
