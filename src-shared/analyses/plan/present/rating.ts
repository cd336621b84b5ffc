import { column, columnsOf, table, type Block, type Cell, type KeyFigure } from '../../../document/blocks';
import { formatValue, type ValueFormat } from '../../../document/format';
import { standingOf, type Grade, type RatingScale } from '../../../factors/rating-scale';
import type { PlanOptions } from '../options';
import type { InsolvencyRating, Placing } from '../result';

const CHANCE: ValueFormat = { percentDecimals: 3 };

function gradeName(grade: Grade | null, scale: RatingScale): string {
  const lowest = scale.reduce((one, other) => (other.confidence < one.confidence ? other : one));
  return grade?.rating ?? `Below ${lowest.rating}`;
}

function gradeRange({ best, worst }: Placing, scale: RatingScale): string {
  const [from, to] = [best, worst].map((grade) => gradeName(grade, scale));
  return from === to ? from : `${from} to ${to.replace(/^Below /, 'below ')}`;
}

export function ratingFigure({ average }: InsolvencyRating, scale: RatingScale): KeyFigure {
  const { chance, grade, best, worst } = average;
  const standing = grade && standingOf(grade);
  const remarks = [
    `${formatValue(chance, CHANCE)} in an average period`,
    standing && `the grade is ${standing}`,
    best?.rating !== worst?.rating && `these draws allow ${gradeRange(average, scale)}`,
  ];
  return {
    label: 'Insolvency on the rating scale',
    value: gradeName(grade, scale),
    hint: remarks.filter(Boolean).join('; '),
  };
}

export function ratingBlocks(rating: InsolvencyRating, { plan, ratingScale: scale }: PlanOptions): Block[] {
  const rowOf = (name: string, placing: Placing | null, strong = false): Cell[] =>
    placing
      ? [
          { value: name, strong },
          { value: placing.chance, strong },
          placing.low,
          placing.high,
          { value: gradeName(placing.grade, scale), strong },
          gradeRange(placing, scale),
        ]
      : [name, { value: null, notes: ['Every draw was insolvent before.'] }, null, null, null, null];
  const limits = scale.map(
    ({ rating: name, confidence, example }) =>
      `${name} ${formatValue(1 - confidence, 'confidence')}${example ? ' (example)' : ''}`,
  );
  return [
    table('rating', {
      title: 'Chance of a first insolvency, on the rating scale',
      columns: [
        column('period', 'Period'),
        column('chance', 'Chance', CHANCE),
        ...columnsOf({ low: 'Low', high: 'High' }, CHANCE, '95% interval'),
        ...columnsOf({ rating: 'Rating', range: 'Over the interval' }),
      ],
      rows: [
        rowOf('Average period', rating.average, true),
        ...rating.byPeriod.map((placing, at) => rowOf(plan.periods[at], placing)),
        rowOf('Whole plan', rating.wholePlan),
      ],
      caption: `A period's chance is among the draws still solvent at its start. The scale has no horizon: read it for periods of a year. A rating allows one less its confidence: ${limits.join(', ')}. This is no credit rating.`,
    }),
  ];
}
