import { toDay, type IsoDate } from '../../dates';
import { column, columnsOf, table, type Block } from '../../document/blocks';
import { chart } from '../../document/chart';
import type { DealFigures } from '../figures';
import { bounded, headroomCell, SIGNED } from './cells';

/** A deal as it stood on one date. */
export interface HistoryPoint {
  date: IsoDate;
  /** The file that it came from. */
  source: string;
  /** The grid that it is sized on, with its status. */
  grid: string;
  figures: DealFigures;
}

/** `points` are oldest first. */
export function historyBlocks(points: readonly HistoryPoint[]): Block[] {
  if (points.length === 0) return [];
  const latest = [...new Map(points.map((point) => [point.date, point])).values()];
  const line = chart('headroom', {
    title: 'Headroom over time',
    x: { label: 'Date', scale: 'date' },
    y: { label: 'Headroom, as a share of the deal', format: { percentDecimals: 1 } },
    series: [
      {
        name: 'Headroom',
        draw: 'line-points',
        points: latest.map(({ date, figures }) => ({ x: toDay(date), y: figures.headroom })),
      },
    ],
    guides: [{ axis: 'y', at: 0, label: 'Short below this', colour: 'danger' }],
  });
  const list = table('history', {
    title: 'History',
    columns: [
      column('date', 'As of', 'date'),
      column('value', 'Value', 'amount'),
      ...columnsOf({ required: 'Required', available: 'Available' }, 'percent'),
      column('headroom', 'Headroom', SIGNED),
      ...columnsOf({ grid: 'Factors', source: 'From' }),
    ],
    rows: points
      .toReversed()
      .map(({ date, source, grid, figures }) => [
        date,
        figures.value,
        bounded(figures, figures.required),
        figures.available,
        headroomCell(figures),
        grid,
        source,
      ]),
    caption:
      'Each is sized at its date’s spot, under today’s criteria, on the grid in force on that date, or on the chosen grid where none was. The last is on the chosen grid.',
  });
  return latest.length > 1 ? [line, list] : [list];
}
