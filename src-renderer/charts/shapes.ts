// The marks that ECharts has no series for: whiskers, bands, histograms and names at the ends of lines.
import type { CustomSeriesOption, CustomSeriesRenderItemAPI, CustomSeriesRenderItemReturn } from 'echarts';
import type { ChartSeries } from '#shared/document/chart';
import { FONT_SIZE } from './axes';
import { hasRange, type Drawing } from './drawing';

export const NAME_SPACING = FONT_SIZE + 1;
export const BAND_OPACITY = 0.18;
const WHISKER_CAP = 3;

type Mark = NonNullable<CustomSeriesRenderItemReturn>;
type Locate = (x: number, y: number) => number[];
interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One custom series that draws all its marks at once. `extent` lists the points that the axes must span. */
function marks(
  drawing: Drawing,
  extent: [number, number][],
  draw: (locate: Locate, frame: Frame) => object[],
): CustomSeriesOption {
  const renderItem: CustomSeriesOption['renderItem'] = (params, api: CustomSeriesRenderItemAPI) => {
    if (params.dataIndexInside > 0) return undefined;
    const locate: Locate = (x, y) => api.coord(drawing.pair(x, y) as number[]);
    return { type: 'group', children: draw(locate, params.coordSys as unknown as Frame) } as Mark;
  };
  const data = extent.map(([x, y]) => drawing.pair(x, y));
  return {
    type: 'custom',
    silent: true,
    clip: true,
    progressive: 0,
    tooltip: { show: false },
    renderItem,
    data,
  };
}

function ranged(drawing: Drawing, series: ChartSeries): { x: number; low: number; high: number }[] {
  return series.points.filter(hasRange).filter(({ low }) => drawing.block.y.scale !== 'log' || low > 0);
}

function endsOf(points: { x: number; low: number; high: number }[]): [number, number][] {
  return points.flatMap(({ x, low, high }): [number, number][] => [
    [x, low],
    [x, high],
  ]);
}

export function whiskers(drawing: Drawing, series: ChartSeries): CustomSeriesOption {
  const points = ranged(drawing, series);
  const stroke = series.draw === 'bars' ? drawing.theme.ink : drawing.look(series).colour;
  const [across, down] = drawing.block.horizontal ? [0, WHISKER_CAP] : [WHISKER_CAP, 0];
  const cap = ([x, y]: number[]): number[][] => [
    [x - across, y - down],
    [x + across, y + down],
    [x, y],
  ];
  const option = marks(drawing, endsOf(points), (locate) =>
    points.map(({ x, low, high }) => ({
      type: 'polyline',
      shape: { points: [...cap(locate(x, low)), ...cap(locate(x, high)).reverse()] },
      style: { stroke, fill: 'none', lineWidth: 1 },
    })),
  );
  return { ...option, z: 3 };
}

export function band(drawing: Drawing, series: ChartSeries): CustomSeriesOption {
  const points = ranged(drawing, series);
  const option = marks(drawing, endsOf(points), (locate) => [
    {
      type: 'polygon',
      shape: {
        points: [
          ...points.map(({ x, low }) => locate(x, low)),
          ...points.map(({ x, high }) => locate(x, high)).reverse(),
        ],
      },
      style: { fill: drawing.look(series).colour, opacity: BAND_OPACITY },
    },
  ]);
  return { ...option, z: 1 };
}

/** Points are the middles of bins of one width. */
export function histogram(drawing: Drawing, series: ChartSeries): CustomSeriesOption {
  const gaps = series.points.slice(1).map(({ x }, at) => x - series.points[at].x);
  const half = gaps.length > 0 ? Math.min(...gaps) / 2 : 0.5;
  const bins = series.points.flatMap(({ x, y }) => (y ? [{ left: x - half, right: x + half, y }] : []));
  const extent = bins.flatMap(({ left, right, y }): [number, number][] => [
    [left, y],
    [right, y],
  ]);
  const option = marks(drawing, extent, (locate, frame) =>
    bins.map(({ left, right, y }) => {
      const [[from, top], [to]] = [locate(left, y), locate(right, y)];
      const gap = to - from > 4 ? 0.8 : 0;
      return {
        type: 'rect',
        shape: { x: from + gap / 2, y: top, width: to - from - gap, height: frame.y + frame.height - top },
        style: { fill: drawing.look(series).colour, opacity: 0.45 },
      };
    }),
  );
  return { ...option, z: 1 };
}

/** Moves ascending positions apart by at least `gap`, within `from` and `to` where they fit. */
export function spread(positions: readonly number[], gap: number, from: number, to: number): number[] {
  const groups: { sum: number; count: number }[] = [];
  const start = ({ sum, count }: (typeof groups)[number]): number =>
    Math.max(from, Math.min(to - (count - 1) * gap, sum / count - ((count - 1) * gap) / 2));
  for (const position of positions) {
    let group = { sum: position, count: 1 };
    for (
      let last = groups.at(-1);
      last && start(last) + last.count * gap > start(group);
      last = groups.at(-1)
    ) {
      group = { sum: last.sum + group.sum, count: last.count + group.count };
      groups.pop();
    }
    groups.push(group);
  }
  return groups.flatMap((group) => Array.from({ length: group.count }, (_, at) => start(group) + at * gap));
}

export function namesAtEnds(drawing: Drawing): CustomSeriesOption {
  const ends = drawing.block.series.flatMap((series) => {
    const last = series.points.findLast(({ y }) => y !== null);
    return last ? [{ series, x: last.x, y: last.y as number }] : [];
  });
  ends.sort((one, other) => other.y - one.y);
  const option = marks(
    drawing,
    ends.map(({ x, y }) => [x, y]),
    (locate, frame) => {
      const places = ends.map(({ x, y }) => locate(x, y));
      const levels = spread(
        places.map(([, y]) => y),
        NAME_SPACING,
        frame.y,
        frame.y + frame.height,
      );
      const right = frame.x + frame.width;
      return ends.flatMap(({ series }, at) => {
        const [x, y] = places[at];
        const style = { stroke: drawing.look(series).colour, fill: 'none', lineWidth: 1, lineDash: [2, 1.5] };
        return [
          {
            type: 'polyline',
            shape: {
              points: [
                [x + 5, y],
                [right + 6, y],
                [right + 24, levels[at]],
              ],
            },
            style,
          },
          {
            type: 'text',
            style: {
              text: series.name,
              x: right + 27,
              y: levels[at],
              verticalAlign: 'middle',
              fill: drawing.theme.ink,
              fontSize: FONT_SIZE,
              fontFamily: 'Inter, sans-serif',
            },
          },
        ];
      });
    },
  );
  return { ...option, clip: false };
}
