import type { XAXisComponentOption } from 'echarts';
import { MS_PER_DAY, toIso } from '#shared/dates';
import type { Axis } from '#shared/document/chart';
import { formatValue } from '#shared/document/format';
import type { Theme } from './palette';

const MOST_WHOLE_TICKS = 15;
export const FONT_SIZE = 11;

/** A block's value in the units that ECharts wants on this axis. */
export function toAxis(axis: Axis, value: number): number {
  return axis.scale === 'date' ? value * MS_PER_DAY : value;
}

/** A value in full, for a tooltip. */
export function valueText(axis: Axis, value: number): string {
  if (axis.categories) return axis.categories[value] ?? '';
  return axis.scale === 'date' ? toIso(Math.round(value)) : formatValue(value, axis.format);
}

/** Ticks are round numbers, so they need fewer digits than a table gives. */
export function tickText({ format }: Axis, value: number): string {
  const short = (number: number): string =>
    number.toLocaleString('en', {
      maximumSignificantDigits: 8,
      useGrouping: Math.abs(number) >= 1e4,
      signDisplay: 'negative',
    });
  const isShare =
    format === 'percent' ||
    format === 'confidence' ||
    (typeof format === 'object' && 'percentDecimals' in format);
  if (isShare) return `${short(value * 100)}%`;
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(6)).toExponential();
  if (size >= 1e9) return `${short(value / 1e9)}bn`;
  return size >= 1e6 ? `${short(value / 1e6)}m` : short(value);
}

export interface AxisSetting {
  theme: Theme;
  /** Whether it runs down the side of the chart. */
  upright: boolean;
  /** Bars start at zero. */
  fromZero: boolean;
  /** For an axis of a few whole numbers, such as horizons: each gets its tick. */
  wholeRange?: [number, number];
  /** The room along the axis, in pixels. */
  length: number;
}

function categoryLabels(categories: string[], { upright, length }: AxisSetting): object {
  if (upright) return { interval: 0, width: 170, overflow: 'break' };
  const room = length / categories.length;
  const longestWord = Math.max(...categories.flatMap((name) => name.split(' ').map((word) => word.length)));
  if (longestWord * FONT_SIZE * 0.6 < room) return { interval: 0, width: room - 4, overflow: 'break' };
  return {
    interval: room > FONT_SIZE ? 0 : 'auto',
    rotate: room > 2 * FONT_SIZE ? 40 : 90,
    width: 120,
    overflow: 'truncate',
  };
}

export function axisOption(axis: Axis, setting: AxisSetting): XAXisComponentOption {
  const { theme, upright, fromZero, wholeRange, length } = setting;
  const label = { color: theme.muted, fontSize: FONT_SIZE };
  const common = {
    name: axis.label,
    nameLocation: 'middle',
    nameGap: upright ? 34 : 26,
    nameTextStyle: label,
    axisLine: { show: !upright, onZero: false, lineStyle: { color: theme.muted } },
    axisTick: { show: !upright, alignWithLabel: true },
    splitLine: { show: !axis.categories && (upright || fromZero), lineStyle: { color: theme.grid } },
  } as const;
  if (axis.categories) {
    const axisLabel = { ...label, ...categoryLabels(axis.categories, setting) };
    return { ...common, type: 'category', data: axis.categories, inverse: upright, axisLabel };
  }
  const [min, max] = [axis.min, axis.max].map((end) => (end === undefined ? end : toAxis(axis, end)));
  const splitNumber = Math.max(3, Math.min(8, Math.round(length / (upright ? 55 : 90))));
  if (axis.scale === 'date') {
    const formatter = {
      year: '{yyyy}',
      month: '{MMM} {yyyy}',
      day: '{d} {MMM} {yyyy}',
      hour: '',
      minute: '',
    };
    return {
      ...common,
      type: 'time',
      min,
      max,
      splitNumber,
      axisLabel: { ...label, hideOverlap: true, formatter },
    };
  }
  const axisLabel = { ...label, hideOverlap: true, formatter: (value: number) => tickText(axis, value) };
  if (axis.scale === 'log') return { ...common, type: 'log', min, max, axisLabel };
  const [first, last] = wholeRange ?? [0, Infinity];
  const [from, to] = [min ?? first, max ?? last];
  if (Number.isInteger(from) && Number.isInteger(to) && to - from <= MOST_WHOLE_TICKS && wholeRange) {
    const formatter = (value: number): string => (value < first || value > last ? '' : tickText(axis, value));
    return {
      ...common,
      type: 'value',
      min: from,
      max: to,
      interval: 1,
      axisLabel: { ...axisLabel, formatter },
    };
  }
  // An end that was set by hand is seldom round, and its label would crowd the next.
  const isRound = (end?: number): boolean => end === undefined || Number(end.toPrecision(2)) === end;
  return {
    ...common,
    type: 'value',
    min,
    max,
    splitNumber,
    scale: !fromZero,
    minInterval: axis.format === 'integer' ? 1 : undefined,
    axisLabel: { ...axisLabel, showMinLabel: isRound(min), showMaxLabel: isRound(max) },
  };
}
