import { impactBlocks } from '../../analyses/book/present/change';
import { litTable, monitorVerdict, redsTable } from '../../analyses/monitor/present/sections';
import { longDate } from '../../dates';
import { column, columnsOf, table, type Block, type Section, type TableBlock } from '../../document/blocks';
import { capitalised, formatValue, listed } from '../../document/format';
import { InputError } from '../../errors';
import { findGrade } from '../../factors/rating-scale';
import { monthsText } from '../../factors/wording';
import { cellFinder, type Grid } from '../../grid/grid';
import { causesTable, changeNote, largestMoves } from '../../grid/present/change';
import { policyDifferences } from '../../grid/present/policy';
import { statusText } from '../../grid/present/standing';
import { gridCell, leadRating } from '../../grid/present/tables';
import { gridName } from '../../grid/record';
import { SIDES, type Side } from '../../rates/series';
import { sourceName } from '../provenance';
import type { ReportDocument } from '../report-document';
import { briefOf, exposedText } from './book-brief';
import { decisionBlocks } from './decision';
import { judgementBlocks } from './judgement';
import type { PaperFacts, PaperOptions } from './paper-facts';

const USUAL_HORIZONS = [1, 3, 6, 12];
const COLUMNS_ON_A_PAGE = 12;
const MOST_MOVES = 10;
const MOST_LIT = 6;

function horizonsOf(grid: Grid, wanted?: number[]): number[] {
  const lacking = wanted?.filter((months) => !grid.horizons.includes(months)) ?? [];
  if (lacking.length > 0)
    throw new InputError(
      `The grid has no factors at ${monthsText(lacking)}. It has ${monthsText(grid.horizons)}.`,
      'horizons',
    );
  const usual = grid.horizons.filter((months) => USUAL_HORIZONS.includes(months));
  return (
    wanted ??
    (grid.horizons.length > USUAL_HORIZONS.length && usual.length > 0
      ? usual
      : grid.horizons.slice(0, USUAL_HORIZONS.length))
  );
}

function changeBlocks({ record, previous, methodName }: PaperFacts): Block[] {
  if (!previous)
    return [{ type: 'note', text: 'There is no earlier approved grid to compare this one with.' }];
  const rating = leadRating(record.grid);
  const moves = largestMoves(previous.change.changes.filter((move) => move.rating === rating));
  const [was, is] = [previous.record.grid.policy, record.grid.policy];
  // A new rule stands once, under Judgement.
  const kept =
    was &&
    is &&
    is.rules.filter((rule) => was.rules.some((old) => JSON.stringify(old) === JSON.stringify(rule)));
  const rows = was && is && kept ? policyDifferences(was, { ...is, rules: kept }, methodName) : [];
  const title = `The largest move at ${rating} of ${moves.length > MOST_MOVES ? `the ${MOST_MOVES} currencies that moved most` : 'each currency'}`;
  return [
    { ...changeNote(previous.change), tone: undefined },
    ...(moves.length > 0 ? [causesTable('largest-moves', title, moves.slice(0, MOST_MOVES))] : []),
    ...(rows.length > 0
      ? [
          table('policy', {
            title: 'Changes to the policy',
            columns: columnsOf({ what: 'What', before: 'Before', after: 'After' }),
            rows,
          }),
        ]
      : []),
  ];
}

/** The headings name the side and the rating, since they alone are repeated on the next page. */
function factorsTable(
  grid: Grid,
  title: string,
  groups: { side: Side; rating: string; heading: string }[],
  horizons: number[],
): TableBlock {
  const find = cellFinder(grid.cells);
  const places = groups.flatMap((group) => horizons.map((horizon) => ({ ...group, horizon })));
  return table(`factors:${groups[0].side}:${groups[0].rating}`, {
    title,
    columns: [
      column('currency', ''),
      ...places.map(({ side, rating, horizon, heading }) =>
        column(`${side}:${rating}:${horizon}`, `${horizon}m`, 'factor', heading),
      ),
    ],
    rows: grid.currencies.map((currency) => [
      { value: currency, strong: true },
      ...places.map((place) => gridCell(find({ currency, ...place }))),
    ]),
  });
}

/** The lead rating on both sides, then a table for each side with as many other ratings as a page is wide. */
function gridBlocks(grid: Grid, horizons: number[]): Block[] {
  const lead = leadRating(grid);
  const others = grid.ratings.filter((rating) => rating !== lead);
  const shown = others.slice(0, Math.floor(COLUMNS_ON_A_PAGE / horizons.length));
  const withConfidence = (rating: string): string => {
    const grade = grid.policy && findGrade(grid.policy.ratingScale, rating);
    return grade ? `${rating} (${formatValue(grade.confidence, 'confidence')})` : rating;
  };
  const rest = [
    horizons.length < grid.horizons.length && 'the other horizons',
    shown.length < others.length && listed(others.slice(shown.length)),
  ].filter((part) => part !== false);
  const caption =
    `A depreciation factor is the share of its value in ${grid.base} that a currency keeps; under appreciation, a liability in it grows by 1 / factor. ` +
    `A tinted factor is set by a rule.${rest.length > 0 ? ` The annexes and the published file have ${listed(rest)}.` : ''}`;
  const first = factorsTable(
    grid,
    `At ${withConfidence(lead)}`,
    SIDES.map((side) => ({ side, rating: lead, heading: `${capitalised(side)} at ${lead}` })),
    horizons,
  );
  const bySide =
    shown.length === 0
      ? []
      : SIDES.map((side) =>
          factorsTable(
            grid,
            `${capitalised(side)} at ${listed(shown.map(withConfidence))}`,
            shown.map((rating) => ({ side, rating, heading: `${capitalised(side)} at ${rating}` })),
            horizons,
          ),
        );
  return [{ ...first, caption }, ...bySide];
}

function effectBlocks({ book, monitoring, reds }: PaperFacts): Block[] {
  const brief = book && briefOf(book);
  const deals: Block[] = book
    ? impactBlocks(book)
    : [{ type: 'note', text: 'There are no deals on record to hold against the grid.' }];
  const watched: Block[] = monitoring
    ? [
        monitorVerdict(monitoring),
        ...litTable(monitoring, brief ? (currency) => exposedText(brief, currency) : undefined, MOST_LIT),
        ...redsTable(reds),
      ]
    : [{ type: 'note', text: 'No grid was in force, so there was nothing to monitor.' }];
  return [...deals, ...watched].map((block) =>
    block.type === 'note' ? { ...block, tone: undefined } : block,
  );
}

/** A paper that a committee can table: a decision, and the findings that bear on it. */
export function committeePaper(
  facts: PaperFacts,
  options: PaperOptions,
  annexes: Section[] = [],
): ReportDocument {
  const { record } = facts;
  const { grid, cutOff, sources, hash, policyVersion, effective } = record;
  const cover = {
    Grid: `${gridName(record)}: ${statusText(record)}${policyVersion === null ? '' : `. Policy version ${policyVersion}`}`,
    Rates: sources.map(sourceName).join('; '),
    Hash: hash,
  };
  return {
    form: 'paper',
    title: `FX stress factors against ${grid.base}`,
    subtitle: `Committee paper${cutOff ? `, on rates to ${longDate(cutOff)}` : ''}`,
    organisation: options.organisation,
    logo: null,
    confidentiality: '',
    paper: options.paper,
    draft: record.status === 'draft' || record.status === 'rejected',
    cover: Object.entries(cover).flatMap(([label, text]) => (text ? [{ label, text }] : [])),
    sections: [
      {
        id: 'decision',
        title: effective ? 'The decision' : 'The decision sought',
        blocks: decisionBlocks(facts, options.commentary),
      },
      { id: 'changes', title: 'What changed, and why', blocks: changeBlocks(facts) },
      { id: 'grid', title: 'The grid', blocks: gridBlocks(grid, horizonsOf(grid, options.horizons)) },
      { id: 'judgement', title: 'Judgement', blocks: judgementBlocks(facts) },
      { id: 'effect', title: 'Deals and monitoring', blocks: effectBlocks(facts) },
      ...annexes,
    ],
  };
}
