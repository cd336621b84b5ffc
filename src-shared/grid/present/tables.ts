import { longDate } from '../../dates';
import { column, table, type Block, type RichCell, type TableBlock } from '../../document/blocks';
import { capitalised, counted } from '../../document/format';
import { WARNING_KINDS } from '../../document/warnings/kinds';
import { horizonColumns, horizonPages } from '../../factors/cells';
import { SIDES, type Side } from '../../rates/series';
import { cellFinder, type Check, type GridCell, type GridTable, type Source } from '../grid';
import type { Policy } from '../policy';
import { covers, effectText, scopeText, type Rule } from '../rules';

const BY_RULE: Source[] = ['proxy', 'at-most', 'fixed'];

export function isByRule({ source }: Pick<GridCell, 'source'>): boolean {
  return BY_RULE.includes(source);
}

/** Two marks, each with one meaning: a tint for a rule, and red for a factor that must not be used as it is. */
export function gridCell(cell: GridCell | undefined): RichCell {
  if (!cell || cell.factor === null) return { value: null, tone: 'muted' };
  if (cell.implausible)
    return {
      value: cell.factor,
      tone: 'struck',
      notes: ['Implausible: nothing is sized on it unless the check is waived.'],
    };
  return { value: cell.factor, ...(isByRule(cell) && { tone: 'highlight' }) };
}

/** Currencies by horizon, for one side and rating. There are several only where the horizons do not fit across a page. */
export function factorTables(
  grid: GridTable,
  side: Side,
  rating: string,
  shown: readonly number[] = grid.horizons,
): TableBlock[] {
  const find = cellFinder(grid.cells);
  return horizonPages(shown).map((horizons, page) => {
    const cells = grid.currencies.map((currency) =>
      horizons.map((horizon) => find({ currency, side, rating, horizon })),
    );
    const hasRule = cells.flat().some((cell) => cell && isByRule(cell));
    return table(`factors:${side}:${rating}:${page}`, {
      title: `${capitalised(side)} against ${grid.base} at ${rating}${page > 0 ? ', continued' : ''}`,
      columns: horizonColumns('Currency', horizons, `${capitalised(side)} at ${rating}, by months`),
      rows: cells.map((row, at) => [{ value: grid.currencies[at], strong: true }, ...row.map(gridCell)]),
      ...(hasRule && { caption: 'A tinted factor is set by a rule.' }),
    });
  });
}

export function bothSides(grid: GridTable, rating: string, horizons?: readonly number[]): TableBlock[] {
  return SIDES.flatMap((side) => factorTables(grid, side, rating, horizons));
}

/** AA is the methodology's own rating. A grid without it leads with its highest. */
export function leadRating({ ratings }: Pick<GridTable, 'ratings'>): string {
  return ratings.find((rating) => rating.toUpperCase() === 'AA') ?? ratings[0];
}

/** With the rules of an `earlier` grid, those that it lacks are marked as new. */
export function rulesBlocks(
  { rules, base }: Policy,
  { cells }: GridTable,
  earlier?: readonly Rule[],
): Block[] {
  if (rules.length === 0)
    return [
      {
        type: 'note',
        id: 'no-rules',
        text: 'No rule is in force: every factor is the model’s, or follows from it.',
      },
    ];
  return [
    table('rules', {
      title: 'Rules',
      columns: [
        column('rule', 'Rule'),
        column('scope', 'Applies to'),
        column('effect', 'Effect'),
        column('cells', 'Cells set', 'integer'),
        column('reason', 'Reason'),
        column('review', 'Review by'),
      ],
      rows: rules.map((rule, at) => [
        `${at + 1}${earlier?.every((old) => JSON.stringify(old) !== JSON.stringify(rule)) ? ', new' : ''}`,
        scopeText(rule),
        effectText(rule, base),
        cells.filter((cell) => cell.source === rule.kind && covers(rule, cell)).length,
        rule.reason,
        rule.reviewBy ? longDate(rule.reviewBy) : null,
      ]),
    }),
  ];
}

export function checksText(checks: readonly Check[]): string {
  const blocking = checks.filter((check) => check.blocking).length;
  return blocking === 0
    ? 'No check blocks it.'
    : `${counted(blocking, 'check blocks', 'checks block')} its submission, until mended or waived.`;
}

/** Findings alone, gravest first. */
export function checksBlocks(checks: readonly Check[]): Block[] {
  if (checks.length === 0) return [{ type: 'note', id: 'no-checks', text: 'The checks found nothing.' }];
  return [
    table('checks', {
      title: 'Checks',
      columns: [
        column('check', 'Check'),
        column('currency', 'Currency'),
        column('blocking', 'Blocks'),
        column('finding', 'Finding'),
      ],
      rows: checks.map(({ code, currency, blocking, finding }) => [
        { value: WARNING_KINDS[code].label, ...(blocking && { tone: 'warning' }) },
        currency,
        blocking ? 'Yes' : 'No',
        finding,
      ]),
    }),
  ];
}
