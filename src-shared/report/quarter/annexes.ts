import { longDate } from '../../dates';
import { table, type Block, type Cell, type Section } from '../../document/blocks';
import { chart, type ChartBlock } from '../../document/chart';
import { capitalised, counted } from '../../document/format';
import { WARNING_KINDS } from '../../document/warnings/kinds';
import { horizonColumns, horizonPages } from '../../factors/cells';
import { credibilityText, distinctPools, groupBlocks } from '../../factors/present-peers';
import { cellFinder, type Grid } from '../../grid/grid';
import { credibilityAt } from '../../grid/present/peers';
import { bothSides, gridCell, leadRating } from '../../grid/present/tables';
import { effectText } from '../../grid/rules';
import { SIDES, type Side } from '../../rates/series';
import type { PaperFacts } from './paper-facts';

/** A typical maturity of trade receivables, in months. */
const TYPICAL_HORIZON = 3;

export function fullGridAnnex({ record: { grid } }: PaperFacts): Section {
  const blocks = grid.ratings.flatMap((rating) => bothSides(grid, rating));
  return { id: 'annex:grid', title: 'Annex: the full grid', newPage: true, blocks };
}

function currencyPage({ record: { grid }, previous }: PaperFacts, currency: string): Section {
  const { horizons, base } = grid;
  const rating = leadRating(grid);
  const model = grid.models.find((each) => each.currency === currency);
  const [find, earlier] = [grid, previous?.record.grid].map((each?: Grid) =>
    cellFinder(each?.cells.filter((cell) => cell.currency === currency) ?? []),
  );
  const lines = (side: Side): Record<string, (horizon: number) => number | null | undefined> => ({
    'This grid': (horizon) => find({ currency, side, rating, horizon })?.factor,
    Model: (horizon) => find({ currency, side, rating, horizon })?.model,
    'Worst on record': (horizon) => model?.sides[side].worst[horizons.indexOf(horizon)]?.factor,
    'Last approved': (horizon) => earlier({ currency, side, rating, horizon })?.factor,
  });
  const picture = (side: Side): ChartBlock =>
    chart(`factors:${side}`, {
      title: `${capitalised(side)} at ${rating}`,
      half: true,
      x: { label: 'Horizon (months)', format: 'integer', min: 0, max: horizons[horizons.length - 1] },
      y: { label: 'Factor', format: 'factor' },
      series: Object.entries(lines(side)).flatMap(([name, at], place) => {
        const points = horizons.map((x) => ({ x, y: at(x) ?? null }));
        const look = {
          draw: place === 0 ? 'line-points' : 'line',
          colour: ([0, 1, 'ink', 'muted'] as const)[place],
          dashed: place > 0,
        } as const;
        return points.some(({ y }) => y !== null) ? [{ name, points, ...look }] : [];
      }),
    });
  const figures = (side: Side): Block[] =>
    horizonPages(horizons).map((page, at) =>
      table(`factors:${side}:${at}`, {
        title: `${capitalised(side)}, by rating`,
        columns: horizonColumns('Rating', page),
        rows: grid.ratings.map((grade): Cell[] => [
          grade,
          ...page.map((horizon) => gridCell(find({ currency, side, rating: grade, horizon }))),
        ]),
      }),
    );
  const credibility = credibilityAt(grid, { currency, side: 'depreciation', rating });
  const typical =
    credibility?.cells.find(({ horizon }) => horizon >= TYPICAL_HORIZON) ?? credibility?.cells.at(-1);
  const rules = (grid.policy?.rules ?? []).flatMap((rule, at) =>
    (rule.currencies?.includes(currency) ?? true) ? [`Rule ${at + 1}: ${effectText(rule, base)}`] : [],
  );
  const facts = [
    ...(model
      ? [
          {
            label: 'Rates',
            text:
              model.first && model.last
                ? `${counted(model.quotes, 'quote')}, from ${longDate(model.first)} to ${longDate(model.last)}`
                : 'None',
          },
        ]
      : []),
    ...(credibility && typical ? [{ label: 'Model', text: credibilityText(credibility, typical) }] : []),
    ...(rules.length > 0 ? [{ label: 'Rules', text: rules.join('\n') }] : []),
    ...grid.checks
      .filter((check) => check.currency === currency)
      .map(({ code, finding }) => ({ label: WARNING_KINDS[code].label, text: finding })),
  ];
  const blocks: Block[] = [
    { type: 'facts', id: 'about', facts },
    ...SIDES.map(picture).filter(({ series }) => series.length > 0),
    ...SIDES.flatMap(figures),
  ];
  return {
    id: `annex:currency:${currency}`,
    title: `Annex: ${currency} against ${base}`,
    newPage: true,
    blocks,
  };
}

export function currencyAnnexes(facts: PaperFacts): Section[] {
  return facts.record.grid.currencies.map((currency) => currencyPage(facts, currency));
}

/** Each group that a currency draws on: its members, and the episodes that drive its tail. */
export function peersAnnex({ record: { grid } }: PaperFacts): Section[] {
  const blocks = SIDES.flatMap((side) =>
    distinctPools(grid.models.map(({ sides }) => sides[side].pool)).flatMap((pool) =>
      groupBlocks(pool, { base: grid.base, side }),
    ),
  );
  return blocks.length > 0
    ? [{ id: 'annex:peers', title: 'Annex: the peer groups', newPage: true, blocks }]
    : [];
}
