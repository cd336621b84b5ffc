import type { ValueFormat } from './format';

export interface Axis {
  /** With its unit, such as "Horizon (months)". */
  label: string;
  /** On a `date` axis, values are `Day` numbers. Linear when absent. */
  scale?: 'linear' | 'log' | 'date';
  /** Makes the axis a list of names; values are then indices into it. */
  categories?: string[];
  format?: ValueFormat;
  min?: number;
  max?: number;
}

export interface Point {
  x: number;
  /** Null breaks a line. */
  y: number | null;
  /** Drawn as a whisker, or as the edges of a `band`. */
  low?: number | null;
  high?: number | null;
  /** Drawn as a red cross. */
  rejected?: boolean;
  /** Shown on hover. */
  label?: string;
}

/** A currency keeps its colour everywhere; a number is a place in the palette; the rest are roles. */
export type Colour = { currency: string } | number | 'ink' | 'muted' | 'danger' | 'warning';

export interface ChartSeries {
  /** Series with one name share one legend entry. */
  name: string;
  draw: 'line' | 'step' | 'area' | 'line-points' | 'points' | 'bars' | 'histogram' | 'band';
  /** Thin long series first: about 2,000 points a chart keep a PDF light. */
  points: Point[];
  /** The series' place in the chart when absent. */
  colour?: Colour;
  dashed?: boolean;
  /** Bars with the same stack lie on one another. */
  stack?: string;
}

/** A labelled line across the chart at `at`, or a shaded range from `at` to `to`. */
export interface Guide {
  axis: 'x' | 'y';
  at: number;
  to?: number;
  label?: string;
  colour?: Colour;
}

export interface ChartBlock {
  type: 'chart';
  id: string;
  title: string;
  x: Axis;
  y: Axis;
  series: ChartSeries[];
  guides?: Guide[];
  /** Turns the chart, so that x runs down the side: for bars with long names. */
  horizontal?: boolean;
  /** Two half-width charts in a row stand side by side where there is room. */
  half?: boolean;
  caption?: string;
}

export interface HeatmapBlock {
  type: 'heatmap';
  id: string;
  title: string;
  columns: string[];
  rows: string[];
  /** By row, then column. */
  values: (number | null)[][];
  /** A range that spans zero gets two hues. */
  range: [number, number];
  format: ValueFormat;
  half?: boolean;
  caption?: string;
}

export function chart(id: string, content: Omit<ChartBlock, 'type' | 'id'>): ChartBlock {
  return { type: 'chart', id, ...content };
}
