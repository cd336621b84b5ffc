import type { ChartBlock, ChartSeries, HeatmapBlock } from '#shared/document/chart';
import { Drawing } from './drawing';
import { CROSS, type Theme } from './palette';
import { BAND_OPACITY } from './shapes';

/** The attributes of one SVG path in a key of 22 by 10. */
export type KeyPath = Record<string, string | number>;

export interface LegendEntry {
  name: string;
  key: KeyPath[];
  /** False for the entry that explains the red cross. */
  isSeries: boolean;
}

function mark(d: string, fill: string): KeyPath {
  return { d, fill, transform: 'translate(7 1) scale(0.8)' };
}

/** A fan's bands lie on one another, widest first, so each is darker than the one before. */
function layersOf({ block }: Drawing, series: ChartSeries): number {
  return (
    block.series.filter(({ draw, colour }) => draw === 'band' && colour === series.colour).indexOf(series) + 1
  );
}

function keyOf(drawing: Drawing, series: ChartSeries): KeyPath[] {
  const { colour, shape } = drawing.look(series);
  const line = {
    d: 'M0 5h22',
    stroke: colour,
    'stroke-width': 2,
    'stroke-dasharray': series.dashed ? '5 3' : 'none',
  };
  const area = (opacity: number): KeyPath => ({ d: 'M4 0h14v10h-14z', fill: colour, opacity });
  const keys: Partial<Record<ChartSeries['draw'], KeyPath[]>> = {
    'line-points': [line, mark(shape, colour)],
    points: [mark(shape, colour)],
    bars: [area(1)],
    histogram: [area(0.45)],
    band: [area(1 - (1 - BAND_OPACITY) ** layersOf(drawing, series))],
  };
  return keys[series.draw] ?? [line];
}

/** Drawn outside ECharts, whose own legend runs over the plot when it wraps. */
export function legendOf(block: ChartBlock | HeatmapBlock, theme: Theme): LegendEntry[] {
  if (block.type === 'heatmap') return [];
  const drawing = new Drawing(block, theme);
  const names = [
    ...new Set(block.series.filter(({ points }) => points.length > 0).map(({ name }) => name)),
  ].filter(Boolean);
  const entries = (names.length < 2 || drawing.namesAtEnds ? [] : names).map((name) => ({
    name,
    key: block.series.filter((series) => series.name === name).flatMap((series) => keyOf(drawing, series)),
    isSeries: true,
  }));
  const anyRejected = block.series.some(({ points }) => points.some(({ rejected }) => rejected));
  const rejected = { name: 'Model rejected at 5%', key: [mark(CROSS, theme.danger)], isSeries: false };
  return anyRejected ? [...entries, rejected] : entries;
}

/** The chart without some series. The rest keep their colours. */
export function without(block: ChartBlock, hidden: readonly string[]): ChartBlock {
  return {
    ...block,
    series: block.series.map((series) => (hidden.includes(series.name) ? { ...series, points: [] } : series)),
  };
}
