import { longDate } from '../../../dates';
import {
  column,
  table,
  type Block,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, formatValue, listed, money } from '../../../document/format';
import type { WarningCode } from '../../../document/warnings/kinds';
import { warningNotes } from '../../../document/warnings/notes';
import { isSerious } from '../../../document/warnings/warning';
import {
  factorCell,
  guaranteeCell,
  markedIfPartial,
  reserveCell,
  stressedGuaranteeCell,
  totalCell,
  workedCell,
} from './cells';
import { percentText, rateText } from '../../../deals/inputs';
import { lackText } from '../checks';
import { criteriaLabel, RESERVE_KINDS, RESERVE_LABELS } from '../../../deals/criteria';
import type { ReservesOptions } from '../options';
import { fxSection } from './fx';
import { formulasSection, inputsSection, servicerSection } from './inputs';
import { criteriaSection } from '../../../deals/present/criteria';
import type { AgencyResult, ReservesResult } from '../result';

/** Shown beside the figure that they concern: as a footnote, or with the FX step. */
const SHOWN_ELSEWHERE: WarningCode[] = ['incomplete-total', 'not-covered'];

/** A total that lacks a reserve is a lower bound, so it cannot show that nothing is needed. */
function coveredByDiscount(sized: AgencyResult[], rating: string): Block {
  const covers = `The credit discount covers the reserves at ${rating}`;
  const lacks = sized.flatMap((agency) => {
    const lack = lackText(agency);
    return lack ? [`the total under ${agency.name} ${lack}`] : [];
  });
  if (lacks.length === 0)
    return { type: 'note', tone: 'verdict', lead: 'No guarantee is needed.', text: `${covers}.` };
  const text = `${covers} that could be worked out, but ${listed(lacks)}.`;
  return { type: 'note', tone: 'warning', lead: 'A guarantee may still be needed.', text };
}

function verdict({ agencies, fx, rating }: ReservesResult): Block[] {
  const sized = agencies.filter(({ guaranteeStressed }) => guaranteeStressed !== null);
  if (sized.length === 0) return [];
  const highest = sized.reduce((a, b) => (Number(b.guaranteeStressed) > Number(a.guaranteeStressed) ? b : a));
  const lack = lackText(highest);
  const under = `under ${highest.name}${sized.length > 1 ? `, the highest of ${sized.length} methodologies` : ''}`;
  const partial = lack ? ` Its total ${lack}.` : '';
  if (highest.guaranteeStressed === 0) return [coveredByDiscount(sized, rating)];
  const lead = `A guarantee of ${lack ? 'at least ' : ''}${money(fx.base, highest.guaranteeStressed)}`;
  const stress =
    fx.base === fx.currency
      ? 'The pool is in the base, so there is no FX stress.'
      : `That is ${money(fx.base, highest.guaranteeAtSpot)} at spot, and the rest allows for a rise of ${fx.currency} over ${counted(fx.horizon, 'month')}.`;
  return [
    {
      type: 'note',
      tone: 'verdict',
      lead,
      text: `covers the reserves at ${rating} ${under}. ${stress}${partial}`,
    },
  ];
}

function reservesTable(
  { agencies, fx, rating }: ReservesResult,
  { transaction, criteria }: ReservesOptions,
): TableBlock {
  const row = (label: string, cell: (agency: AgencyResult) => RichCell, strong = false): RichCell[] => [
    { value: label, strong },
    ...agencies.map(cell),
  ];
  const outstanding = formatValue(transaction.outstanding, 'amount');
  const inCurrency = (agency: AgencyResult): RichCell =>
    workedCell(
      agency.amount,
      'credit enhancement × outstanding',
      `${percentText(agency.total ?? 0)} × ${outstanding}`,
    );
  const atSpot = ({ amount, amountAtSpot }: AgencyResult): RichCell =>
    workedCell(amountAtSpot, 'reserves / spot', `${formatValue(amount, 'amount')} / ${rateText(fx.spot)}`);
  return table('reserves', {
    title: `Reserves and guarantee at ${rating}: ${transaction.name}`,
    columns: [
      column('figure', 'Figure'),
      ...agencies.map(({ name }) => column(`agency:${name}`, name, 'percent')),
    ],
    rows: [
      ...RESERVE_KINDS.map((kind) => row(RESERVE_LABELS[kind], (agency) => reserveCell(agency, kind))),
      row('Credit enhancement', totalCell, true),
      row(`Reserves (${fx.currency})`, (agency) => markedIfPartial(agency, inCurrency(agency))),
      ...(fx.base === fx.currency
        ? []
        : [row(`Reserves at spot (${fx.base})`, (agency) => markedIfPartial(agency, atSpot(agency)))]),
      row('Less the credit discount', () => ({ value: transaction.creditDiscount })),
      row(`Guarantee at spot (${fx.base})`, (agency) => guaranteeCell(agency, transaction, fx)),
      row('Appreciation factor', () => factorCell(fx, 'appreciation')),
      row(
        `Guarantee stressed (${fx.base})`,
        (agency) => stressedGuaranteeCell(agency, fx.appreciationFactor),
        true,
      ),
    ],
    caption: `Percentages are shares of the ${money(fx.currency, transaction.outstanding)} outstanding. ${criteriaLabel(criteria)}.${spotDateText(fx)}`,
  });
}

/** A stress run's window can end years ago, and spot with it. */
function spotDateText({ quote, overridden, base, currency }: ReservesResult['fx']): string {
  const quoted = quote && base !== currency && !overridden.includes('spot');
  return quoted ? ` Spot is the quote of ${longDate(quote.date)}.` : '';
}

function stackedBars(
  title: string,
  axis: string,
  bars: { label: string; agency: AgencyResult }[],
): ChartBlock {
  const drawn = bars.filter(({ agency }) => agency.total !== null);
  const partial = drawn.some(({ agency }) => agency.missing.length > 0);
  return chart('stacked-reserves', {
    title,
    x: {
      label: axis,
      categories: drawn.map(({ label, agency }) => label + (agency.missing.length > 0 ? '*' : '')),
    },
    y: { label: 'Share of the outstanding amount', format: { percentDecimals: 1 }, min: 0 },
    series: RESERVE_KINDS.map((kind, colour) => ({
      name: RESERVE_LABELS[kind],
      draw: 'bars',
      stack: 'reserves',
      colour,
      points: drawn.map(({ agency }, x) => ({ x, y: agency[kind] })),
    })),
    ...(partial && { caption: '* The total lacks a reserve.' }),
  });
}

function summarySection(result: ReservesResult, options: ReservesOptions): Section {
  const { agencies, rating, warnings } = result;
  const { example, creditDiscount } = options.transaction;
  const bars = agencies.map((agency) => ({ label: agency.name, agency }));
  const chart = stackedBars(`Credit enhancement at ${rating}`, 'Methodology', bars);
  const made: Block = {
    type: 'note',
    tone: 'info',
    lead: 'Example.',
    text: 'This pool’s figures are made up.',
  };
  return {
    id: 'summary',
    title: 'Reserves and guarantee',
    blocks: [
      ...(example ? [made] : []),
      ...verdict(result),
      ...warningNotes(warnings.filter((each) => isSerious(each) && !SHOWN_ELSEWHERE.includes(each.code))),
      reservesTable(result, options),
      {
        ...chart,
        guides:
          creditDiscount > 0
            ? [{ axis: 'y', at: creditDiscount, label: 'Credit discount', colour: 'ink' }]
            : [],
      },
    ],
  };
}

function ratingsSection({ ratings, agencies, fx, rating: own }: ReservesResult): Section {
  const name = (rating: string): RichCell => ({
    value: rating,
    ...(rating === own && { tone: 'highlight' }),
  });
  const names = agencies.map(({ name: label }) => column(`agency:${label}`, label, 'percent'));
  const bars = agencies.flatMap((_, at) =>
    ratings.map(({ rating, agencies: { [at]: agency } }) => ({ label: `${agency.name} ${rating}`, agency })),
  );
  const overridden = fx.overridden.includes('appreciationFactor')
    ? ` The override applies at ${own} only.`
    : '';
  return {
    id: 'ratings',
    title: 'Across ratings',
    blocks: [
      table('enhancement', {
        title: 'Credit enhancement by rating',
        columns: [column('rating', 'Rating'), ...names],
        rows: ratings.map(({ rating, agencies: row }) => [name(rating), ...row.map(totalCell)]),
      }),
      {
        ...stackedBars('Reserves by methodology and rating', 'Methodology and rating', bars),
        horizontal: true,
      },
      table('guarantee', {
        title: `Guarantee stressed by rating (${fx.base})`,
        columns: [
          column('rating', 'Rating'),
          column('appreciationFactor', 'Appreciation factor', 'factor'),
          ...names,
        ],
        rows: ratings.map(({ rating, appreciationFactor, implausible, agencies: row }) => [
          name(rating),
          implausible
            ? {
                value: null,
                tone: 'muted',
                notes: [`The factor is implausible, so nothing is sized on it. ${implausible}`],
              }
            : appreciationFactor,
          ...row.map((agency) => stressedGuaranteeCell(agency, appreciationFactor)),
        ]),
        caption: `Each rating takes the factor at its own confidence in the rating scale.${overridden}`,
      }),
      table('reserves', {
        title: 'Each reserve by rating',
        columns: [
          column('methodologyAndRating', 'Methodology and rating'),
          ...RESERVE_KINDS.map((kind) => column(kind, RESERVE_LABELS[kind], 'percent')),
          column('total', 'Total', 'percent'),
        ],
        rows: bars
          .filter(({ agency }) => agency.total !== null)
          .map(({ label, agency }) => [
            label,
            ...RESERVE_KINDS.map((kind) => reserveCell(agency, kind)),
            totalCell(agency),
          ]),
      }),
    ],
  };
}

export function presentReserves(result: ReservesResult, options: ReservesOptions): Section[] {
  const { transaction, criteria } = options;
  const { servicer } = result;
  return [
    summarySection(result, options),
    fxSection(result, options),
    ratingsSection(result),
    formulasSection(result),
    inputsSection(transaction),
    ...(servicer && transaction.servicerReport
      ? [servicerSection(transaction, transaction.servicerReport, servicer)]
      : []),
    criteriaSection(criteria),
  ];
}
