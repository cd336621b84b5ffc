import type { SeriesOption } from 'echarts';
import type { ChartSeries, Guide, Point } from '#shared/document/chart';
import { FONT_SIZE, toAxis } from './axes';
import { hasRange, type Drawing } from './drawing';
import { CROSS, lookOf } from './palette';
import { band, histogram, whiskers } from './shapes';

const CROWDED = 150;

/** What a tooltip or a click is told of a mark. */
export interface Datum {
  value: (number | null)[];
  point: Point;
}

function dataOf(drawing: Drawing, points: Point[]): Datum[] {
  return points.map((point) => ({ value: drawing.pair(point.x, point.y), point }));
}

function body(drawing: Drawing, series: ChartSeries): SeriesOption[] {
  const { name, draw, points, dashed, stack } = series;
  const { colour, shape } = drawing.look(series);
  const common = { name, color: colour, data: dataOf(drawing, points) };
  const symbol = `path://${shape}`;
  const line = {
    ...common,
    type: 'line',
    showSymbol: false,
    lineStyle: { width: points.length > CROWDED * 3 ? 1 : 1.6, type: dashed ? [5, 3] : 'solid' },
    emphasis: { focus: drawing.namesAtEnds ? 'series' : 'none' },
    symbol,
    symbolSize: 6,
  } satisfies SeriesOption;
  const unseen = { ...line, lineStyle: { opacity: 0 } };
  switch (draw) {
    case 'line':
      return [line];
    case 'step':
      return [{ ...line, step: 'end' }];
    case 'area':
      return [{ ...line, areaStyle: { opacity: 0.18 } }];
    case 'line-points': {
      // The cross stands in for a rejected point's own symbol.
      const data = common.data.map((datum) =>
        datum.point.rejected ? { ...datum, itemStyle: { opacity: 0 } } : datum,
      );
      return [{ ...line, data, showSymbol: true, showAllSymbol: true }];
    }
    case 'points': {
      const crowded = points.length > CROWDED;
      return [
        {
          ...common,
          type: 'scatter',
          symbol,
          symbolSize: crowded ? 3.5 : 7,
          itemStyle: { opacity: crowded ? 0.65 : 1 },
          progressive: 0,
          z: 4,
        },
      ];
    }
    case 'bars':
      return [
        {
          ...common,
          type: 'bar',
          stack,
          barMaxWidth: 44,
          itemStyle: { borderColor: drawing.theme.surface, borderWidth: stack ? 0.75 : 0 },
        },
      ];
    case 'histogram':
      return [histogram(drawing, series), unseen];
    case 'band':
      return [band(drawing, series), unseen];
  }
}

export function seriesOptions(drawing: Drawing, series: ChartSeries): SeriesOption[] {
  const options = body(drawing, series);
  if (series.draw !== 'band' && series.points.some(hasRange)) options.push(whiskers(drawing, series));
  const rejected = series.points.filter((point) => point.rejected);
  if (rejected.length === 0) return options;
  return [
    ...options,
    {
      type: 'scatter',
      name: series.name,
      data: dataOf(drawing, rejected),
      color: drawing.theme.danger,
      symbol: `path://${CROSS}`,
      symbolSize: drawing.block.series.length > 12 ? 5 : 7.5,
      itemStyle: { opacity: 1 },
      z: 5,
    },
  ];
}

/** An unseen series carries each guide, and makes the axes reach it. `place` keeps neighbours' labels apart. */
export function guideOption(drawing: Drawing, guide: Guide, place: number, anchor: Point): SeriesOption {
  const { block, theme } = drawing;
  const { colour } = lookOf(guide.colour ?? 'muted', theme);
  const upright = (guide.axis === 'x') !== Boolean(block.horizontal);
  const at = (value: number): object => ({ [upright ? 'xAxis' : 'yAxis']: toAxis(block[guide.axis], value) });
  const label = {
    show: Boolean(guide.label),
    formatter: () => guide.label ?? '',
    color: colour,
    fontSize: FONT_SIZE - 1,
  };
  const reach = guide.axis === 'x' ? drawing.pair(guide.at, anchor.y) : drawing.pair(anchor.x, guide.at);
  const carrier = {
    type: 'line',
    data: [reach],
    symbol: 'none',
    silent: true,
    tooltip: { show: false },
  } satisfies SeriesOption;
  if (guide.to !== undefined) {
    return {
      ...carrier,
      markArea: {
        silent: true,
        itemStyle: { color: colour, opacity: 0.13 },
        label: { ...label, position: 'insideTop', opacity: 1 },
        data: [[at(guide.at), at(guide.to)]],
      },
    };
  }
  const position = (['insideEndTop', 'insideStartTop', 'insideEndBottom', 'insideStartBottom'] as const)[
    (upright ? 2 * place : place) % 4
  ];
  return {
    ...carrier,
    markLine: {
      silent: true,
      symbol: 'none',
      precision: 12,
      z: 6,
      lineStyle: { color: colour, width: 1, type: [4, 3] },
      label: { ...label, position, distance: 3, backgroundColor: `${theme.surface}cc` },
      data: [at(guide.at)],
    },
  };
}
