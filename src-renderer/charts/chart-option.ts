import type { EChartsOption, TooltipComponentOption, YAXisComponentOption } from 'echarts';
import type { ChartBlock, HeatmapBlock, Point } from '#shared/document/chart';
import { escapeMarkup } from '#shared/document/escape';
import { formatValue } from '#shared/document/format';
import { axisOption, FONT_SIZE, valueText } from './axes';
import { Drawing, hasRange } from './drawing';
import { LIGHT, type Theme } from './palette';
import { guideOption, seriesOptions, type Datum } from './series';
import { NAME_SPACING, namesAtEnds } from './shapes';

const MOST_IN_TOOLTIP = 10;

export interface Canvas {
  theme: Theme;
  width: number;
  height: number;
  /** Adds a slider that narrows the x axis. */
  zoom?: boolean;
}

/** `usual` is the height of a chart whose content asks for no more. */
export function chartHeight(block: ChartBlock | HeatmapBlock, usual: number): number {
  if (block.type === 'heatmap')
    return 50 + block.rows.length * Math.max(16, Math.min(34, 400 / block.rows.length));
  if (block.horizontal && block.x.categories) {
    const sideBySide = new Set(
      block.series.map(({ stack, name, draw }) => (draw === 'bars' ? (stack ?? name) : '')),
    ).size;
    return 56 + block.x.categories.length * (16 + 12 * sideBySide);
  }
  return new Drawing(block, LIGHT).namesAtEnds
    ? Math.max(usual, block.half ? 250 : 300, block.series.length * NAME_SPACING * 1.25 + 60)
    : usual;
}

function commonOption(theme: Theme, tooltip: TooltipComponentOption): EChartsOption {
  return {
    animation: false,
    useUTC: true,
    textStyle: { fontFamily: 'Inter, sans-serif' },
    tooltip: {
      confine: true,
      backgroundColor: theme.surface,
      borderColor: theme.grid,
      textStyle: { color: theme.ink, fontSize: FONT_SIZE + 1 },
      extraCssText: 'max-width: 360px; white-space: normal',
      ...tooltip,
    },
  };
}

function tooltipText(block: ChartBlock, hovered: { seriesName?: string; data?: unknown }[]): string {
  const lines = new Set<string>();
  for (const { seriesName, data } of hovered) {
    const point = (data as Partial<Datum> | undefined)?.point;
    if (!point) continue;
    const parts = [
      point.y === null ? '' : valueText(block.y, point.y),
      hasRange(point) ? `(${valueText(block.y, point.low)} to ${valueText(block.y, point.high)})` : '',
      point.rejected ? '· rejected' : '',
      point.label ? `· ${point.label}` : '',
    ].filter(Boolean);
    lines.add(`<strong>${escapeMarkup(`${block.x.label}: ${valueText(block.x, point.x)}`)}</strong>`);
    if (parts.length > 0) lines.add(escapeMarkup(`${seriesName}: ${parts.join(' ')}`));
  }
  return [...lines].join('<br>');
}

function wholeRange(block: ChartBlock, points: Point[]): [number, number] | undefined {
  const onlyLines = block.series.every(({ draw }) => draw !== 'bars' && draw !== 'histogram');
  if (
    !onlyLines ||
    block.guides?.some(({ axis }) => axis === 'x') ||
    !points.every(({ x }) => Number.isInteger(x))
  )
    return undefined;
  const xs = [...new Set(points.map(({ x }) => x))].sort((one, other) => one - other);
  return xs.length === 1 ? [xs[0] - 1, xs[0] + 1] : [xs[0], xs[xs.length - 1]];
}

function plotOption(block: ChartBlock, { theme, width, height, zoom }: Canvas): EChartsOption {
  const drawing = new Drawing(block, theme);
  const points = block.series.flatMap((series) => series.points);
  const anchor = points.find(({ y }) => y !== null) ?? { x: 0, y: null };
  const turned = Boolean(block.horizontal);
  const fromZero = block.series.some(({ draw }) => draw === 'bars' || draw === 'histogram');
  const lengthOf = (upright: boolean): number => (upright ? height - 50 : width - 70);
  const x = axisOption(block.x, {
    theme,
    upright: turned,
    fromZero: false,
    length: lengthOf(turned),
    wholeRange: points.length > 0 ? wholeRange(block, points) : undefined,
  });
  const y = axisOption(block.y, { theme, upright: !turned, fromZero, length: lengthOf(!turned) });
  const byItem = block.series.length > MOST_IN_TOOLTIP || block.series.every(({ draw }) => draw === 'points');
  return {
    ...commonOption(theme, {
      trigger: byItem ? 'item' : 'axis',
      axisPointer: { axis: turned ? 'y' : 'x' },
      formatter: (hovered) => tooltipText(block, [hovered].flat()),
    }),
    grid: {
      left: 8,
      right: drawing.namesAtEnds ? 58 : 14,
      top: 10,
      bottom: zoom ? 76 : 8,
      outerBounds: { left: 2, right: 2, top: 2, bottom: zoom ? 34 : 2 },
    },
    xAxis: turned ? y : x,
    yAxis: (turned ? x : y) as YAXisComponentOption,
    dataZoom: zoom
      ? [
          {
            type: 'slider',
            height: 20,
            bottom: 8,
            showDetail: false,
            brushSelect: false,
            borderColor: theme.grid,
          },
        ]
      : undefined,
    series: [
      ...block.series.flatMap((series) => seriesOptions(drawing, series)),
      ...(block.guides ?? []).map((guide, place) => guideOption(drawing, guide, place, anchor)),
      ...(drawing.namesAtEnds ? [namesAtEnds(drawing)] : []),
    ],
  };
}

function heatmapOption(block: HeatmapBlock, { theme, width }: Canvas): EChartsOption {
  const [low, high] = block.range;
  const reach = Math.max(-low, high);
  const twoHues = low < 0 && high > 0;
  const axis = (categories: string[], upright: boolean): object => ({
    ...axisOption({ label: '', categories }, { theme, upright, fromZero: false, length: width - 60 }),
    axisLine: { show: false },
    axisTick: { show: false },
  });
  const labelled = width / block.columns.length > 34;
  const scaleRoom = labelled ? 0 : 36;
  return {
    ...commonOption(theme, {
      formatter: (hovered) => {
        const [column, row, value] = [hovered].flat()[0].value as number[];
        return escapeMarkup(
          `${block.rows[row]}, ${block.columns[column]}: ${formatValue(value, block.format)}`,
        );
      },
    }),
    grid: {
      left: 4,
      right: 4,
      top: 4,
      bottom: 24 + scaleRoom,
      outerBounds: { left: 2, right: 2, top: 2, bottom: 2 + scaleRoom },
    },
    xAxis: axis(block.columns, false),
    yAxis: axis(block.rows, true),
    // Pale in either theme, so that dark figures can be read on every cell.
    visualMap: {
      show: !labelled,
      orient: 'horizontal',
      left: 'center',
      bottom: 0,
      itemWidth: 10,
      min: twoHues ? -reach : low,
      max: twoHues ? reach : high,
      text: (twoHues ? [reach, -reach] : [high, low]).map((end) => formatValue(end, block.format)),
      textStyle: { color: theme.muted, fontSize: FONT_SIZE },
      inRange: { color: twoHues ? ['#e8a33d', '#f7f8fa', '#5aa0d8'] : ['#f7f8fa', '#5aa0d8'] },
    },
    series: {
      type: 'heatmap',
      progressive: 0,
      data: block.values.flatMap((row, down) =>
        row.flatMap((value, across) => (value === null ? [] : [[across, down, value]])),
      ),
      itemStyle: { borderColor: theme.surface, borderWidth: 1.5 },
      label: {
        show: labelled,
        color: LIGHT.ink,
        fontSize: FONT_SIZE - 1,
        formatter: ({ value }) => formatValue((value as number[])[2], block.format),
      },
    },
  };
}

export function chartOption(block: ChartBlock | HeatmapBlock, canvas: Canvas): EChartsOption {
  return block.type === 'heatmap' ? heatmapOption(block, canvas) : plotOption(block, canvas);
}
