import { column, table, type Block, type Cell, type Section } from '../../document/blocks';
import { sameRating } from '../../factors/rating-scale';
import {
  coveredRatings,
  criteriaLabel,
  RESERVE_KINDS,
  RESERVE_LABELS,
  type Agency,
  type Criteria,
  type RatingRow,
} from '../criteria';
import { formulaOf } from '../formulas';
import { percentText } from '../inputs';

const NOT_SPECIFIED: Cell = { value: 'Not specified', tone: 'muted' };

function rateStressCell(
  { yield: formula, baseRateMultiple }: Agency,
  { rateStressShare: share, rateStressFloor: floor }: RatingRow,
): Cell {
  if (formula === 'base-multiple' && baseRateMultiple !== null) return `Base rate × ${baseRateMultiple}`;
  const least = floor === null ? null : percentText(floor);
  if (formula !== 'rate-stress' || share === null)
    return (formula === 'rate-stress' && least) || NOT_SPECIFIED;
  return { value: `${percentText(share)} of base rate`, ...(least && { beside: `at least ${least}` }) };
}

/** The criteria as one table, with a column for each methodology. */
export function criteriaSection(criteria: Criteria, more: Block[] = []): Section {
  const { agencies, note } = criteria;
  const byRating = (what: string, cell: (agency: Agency, row: RatingRow) => Cell): Cell[][] =>
    coveredRatings(criteria).map((rating) => [
      `${what} at ${rating}`,
      ...agencies.map((agency): Cell => {
        const row = agency.ratings.find((each) => sameRating(each.rating, rating));
        return row ? cell(agency, row) : { value: 'Not covered', tone: 'muted' };
      }),
    ]);
  const rows = [
    ...RESERVE_KINDS.map((kind) => [
      RESERVE_LABELS[kind],
      ...agencies.map((agency) => formulaOf(agency, kind)?.label ?? NOT_SPECIFIED),
    ]),
    ...byRating('Multiple', (_, row) => row.multiple),
    ...byRating('Yield multiple', (agency, row) =>
      agency.yield ? (row.yieldMultiple ?? row.multiple) : NOT_SPECIFIED,
    ),
    ...byRating('Rate stress', rateStressCell),
  ];
  const columns = [
    column('criterion', 'Criterion'),
    ...agencies.map(({ name }) => column(`agency:${name}`, name)),
  ];
  return {
    id: 'criteria',
    title: 'Criteria',
    blocks: [
      table('criteria', { title: criteriaLabel(criteria), columns, rows, ...(note && { caption: note }) }),
      ...more,
    ],
  };
}
