import { longDate, type IsoDate } from '../dates';
import { column, columnsOf, table, type Block } from '../document/blocks';
import { chart, type ChartBlock, type ChartSeries } from '../document/chart';
import { capitalised, counted, factorText, formatValue } from '../document/format';
import { TRADING_DAYS } from '../garch/model';
import type { PoolSummary } from '../peers/summary';
import type { Side } from '../rates/series';
import type { Blend } from './result';
import { spanText } from './wording';
import { PEER_GROUPS } from '../peers/groups';

export interface BlendedCell {
  horizon: number;
  factor: number;
  blend: Blend;
  worst: { factor: number; ended: IsoDate } | null;
}

/** One currency's `credibility` factors on one side and at one confidence, from a stress run or a grid. */
export interface Credibility {
  currency: string;
  /** As `99.985% (AA)`. */
  level: string;
  quotes: number;
  pool?: PoolSummary;
  cells: BlendedCell[];
}

function partsText({ currency, quotes, pool }: Credibility, { factor, blend }: BlendedCell): string {
  const { own, peers, weight } = blend;
  const theirs = `its ${pool?.group} peers give ${factorText(peers)}`;
  if (own === null) return `${currency} has no usable history of its own, and ${theirs}.`;
  const its = `${currency}’s own history gives ${factorText(own)}`;
  if (peers === null) return `${its}, and there are no peers to set beside it.`;
  const length = `With ${formatValue(quotes / TRADING_DAYS, { decimals: 1 })} years of quotes the peers weigh ${formatValue(weight, { percentDecimals: 0 })}`;
  const outcome =
    peers < own
      ? `which makes ${factorText(factor)}`
      : `but they cannot make a factor milder, so it stays ${factorText(factor)}`;
  return `${its}, and ${theirs}. ${length}, ${outcome}.`;
}

/** How one factor comes about, and the worst that happened. */
export function credibilityText(credibility: Credibility, cell: BlendedCell): string {
  const { horizon, worst } = cell;
  const seen = worst
    ? ` Its worst ${spanText(horizon)}, to ${longDate(worst.ended)}, gave ${factorText(worst.factor)}.`
    : '';
  return `At ${counted(horizon, 'month')}, ${partsText(credibility, cell)}${seen}`;
}

/** The factor between its two parts, by horizon. The caption tells the story of the longest. */
export function credibilityChart(credibility: Credibility): ChartBlock {
  const { currency, level, pool, cells } = credibility;
  const longest = cells[cells.length - 1];
  const line = (
    name: string,
    of: (cell: BlendedCell) => number | null,
    style: Partial<ChartSeries>,
  ): ChartSeries[] => {
    const points = cells.map((cell) => ({ x: cell.horizon, y: of(cell) }));
    return points.some(({ y }) => y !== null) ? [{ name, draw: 'line-points', points, ...style }] : [];
  };
  const share = (weight: number): string => `weight ${formatValue(weight, { percentDecimals: 0 })}`;
  return chart(`credibility:${currency}`, {
    title: `${currency}: its own history and its peers, ${level}`,
    x: { label: 'Horizon (months)', format: 'integer', min: 0, max: longest.horizon },
    y: { label: 'Stress factor (1 = no loss)', format: 'factor' },
    series: [
      ...line('Credibility', ({ factor }) => factor, { colour: 0 }),
      ...line(`Own history, ${share(1 - longest.blend.weight)}`, ({ blend }) => blend.own, {
        colour: 2,
        dashed: true,
        draw: cells.length > 1 ? 'line' : 'points',
      }),
      ...line(
        `${capitalised(pool?.group ?? '')} peers, ${share(longest.blend.weight)}`,
        ({ blend }) => blend.peers,
        { colour: 1, dashed: true, draw: cells.length > 1 ? 'line' : 'points' },
      ),
      ...line('The worst that happened', ({ worst }) => worst?.factor ?? null, {
        colour: 'ink',
        draw: 'points',
      }),
    ],
    caption: credibilityText(credibility, longest),
  });
}

/** A group's members, and the episodes that drive its tail. */
export function groupBlocks(pool: PoolSummary, { base, side }: { base: string; side: Side }): Block[] {
  const { group, panel, first, last, members, horizon, episodes, excesses } = pool;
  const shown = episodes.reduce((total, each) => total + each.excesses, 0);
  return [
    {
      type: 'note',
      id: `members:${group}`,
      lead: `${capitalised(group)} peers.`,
      text:
        `${counted(members.length, 'currency is', 'currencies are')} pooled, from ${panel}, ${longDate(first)} to ${longDate(last)}: ` +
        `${members.join(', ')}. The default groups are model-labelled, with hindsight.`,
    },
    table(`episodes:${group}:${side}`, {
      title: `${capitalised(group)} peers: the worst episodes of ${side} against ${base} over ${counted(horizon, 'month')}`,
      columns: [
        column('currency', 'Currency'),
        ...columnsOf({ from: 'From', to: 'To' }, 'date'),
        column('factor', 'Factor', 'factor'),
        column('excesses', 'Losses in the tail', 'integer'),
      ],
      rows: episodes.map(({ currency, from, to, factor, excesses }) => [
        currency,
        from,
        to,
        factor,
        excesses,
      ]),
      caption: `An episode is a run of one currency’s overlapping losses, dated by its worst. These hold ${shown} of the ${formatValue(excesses, 'integer')} losses that the tail is fitted to.`,
    }),
  ];
}

/** One for each group among them. */
export function distinctPools(pools: readonly (PoolSummary | undefined)[]): PoolSummary[] {
  return PEER_GROUPS.flatMap((group) => pools.find((pool) => pool?.group === group) ?? []);
}
