import { longDate } from '../../../dates';
import type { Section } from '../../../document/blocks';
import { counted, listed } from '../../../document/format';
import { monthsText } from '../../../factors/wording';
import type { Grid } from '../../../grid/grid';
import { bothSides, checksBlocks, checksText, leadRating, rulesBlocks } from '../../../grid/present/tables';

/** `30 currencies against EUR, to 31 December 2025`. */
export function gridText({ currencies, base, cutOff }: Grid): string {
  const what =
    currencies.length > 5 ? counted(currencies.length, 'currency', 'currencies') : listed(currencies);
  return `${what} against ${base}${cutOff ? `, to ${longDate(cutOff)}` : ''}`;
}

export function gridSections(grid: Grid): Section[] {
  const lead = leadRating(grid);
  const text =
    `${gridText(grid)}, at ${listed(grid.ratings)}, over ${monthsText(grid.horizons)}. A depreciation factor is the share of its value ` +
    `that a currency keeps; under appreciation, a liability in it grows by 1 / factor. ${checksText(grid.checks)}`;
  const others = grid.ratings.filter((rating) => rating !== lead);
  return [
    {
      id: 'summary',
      title: `Factors at ${lead}`,
      blocks: [{ type: 'note', id: 'meaning', text }, ...bothSides(grid, lead)],
    },
    ...others.map((rating) => ({
      id: `rating:${rating}`,
      title: `Factors at ${rating}`,
      optional: true,
      blocks: bothSides(grid, rating),
    })),
    {
      id: 'judgement',
      title: 'Rules and checks',
      blocks: [...(grid.policy ? rulesBlocks(grid.policy, grid) : []), ...checksBlocks(grid.checks)],
    },
  ];
}
