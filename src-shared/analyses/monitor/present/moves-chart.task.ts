import type { Task } from '../../../compute';
import { chart, type ChartBlock } from '../../../document/chart';
import { extremeIndices } from '../../../document/thin';
import { realisedFactors, type Period, type WatchedCell } from '../../../grid/monitor';
import type { RateSeries } from '../../../rates/series';

export interface MovesRequest {
  series: RateSeries;
  cell: WatchedCell;
  period: Period;
  rating: string;
  amberAt: number;
}

const MOST_POINTS = 1500;

/** One currency's realised factors, day by day, against its stress factor. */
export const movesChartTask: Task<MovesRequest, ChartBlock> = {
  name: 'monitor.chart',
  run({ series, cell, period, rating, amberAt }) {
    const { currency, side, horizon, factor } = cell;
    const { days, values } = realisedFactors(series, cell, period);
    const level = (y: number): { x: number; y: number }[] =>
      [days[0], days[days.length - 1]].map((x) => ({ x, y }));
    const limits =
      factor === null || days.length === 0
        ? []
        : ([
            {
              name: 'Amber from',
              draw: 'line',
              colour: 'warning',
              dashed: true,
              points: level(1 - amberAt * (1 - factor)),
            },
            { name: `${rating} factor`, draw: 'line', colour: 'danger', points: level(factor) },
          ] as const);
    return chart('moves', {
      title: `${currency}: each ${horizon}-month move against its ${side} factor`,
      x: { label: 'End of the window', scale: 'date' },
      y: { label: 'Realised factor (1 = no loss)', format: 'factor' },
      series: [
        {
          name: 'Realised',
          draw: 'line',
          colour: 'ink',
          points: extremeIndices(values, MOST_POINTS).map((at) => ({ x: days[at], y: values[at] })),
        },
        ...limits,
      ],
    });
  },
};
