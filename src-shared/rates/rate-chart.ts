import { longDate, toDay } from '../dates';
import { chart, type ChartBlock, type ChartSeries, type Guide, type Point } from '../document/chart';
import { extremeIndices } from '../document/thin';
import { applyAdjustments } from './adjustments';
import { FINDING_LABELS, type Finding, type FindingKind } from './findings';
import { samePair } from './pair';
import { pairName, type Adjustment, type RateSeries } from './series';
import { spacingOf } from './spacing';

/** From this ratio of highest to lowest, a linear axis flattens the early years. */
const LOG_AXIS_FROM = 20;
const OUTLINE_POINTS = 120;
/** Keeps a peg flat, where its own range would blow its flicker up to full height. */
const LEAST_OUTLINE_RANGE = 0.1;

/** Position in time and height on a log scale, each from 0 to 1. */
export function outlineOf({ days, rates }: RateSeries): [number, number][] {
  const indices = extremeIndices(rates, OUTLINE_POINTS);
  const levels = indices.map((at) => Math.log(rates[at]));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const span = days[days.length - 1] - days[0] || 1;
  return indices.map((at, step) => [
    (days[at] - days[0]) / span,
    0.5 + (levels[step] - (low + high) / 2) / Math.max(high - low, LEAST_OUTLINE_RANGE),
  ]);
}

function linePoints({ days, rates }: RateSeries, most: number): Point[] {
  const { longestStep } = spacingOf(days);
  const gaps = [...days.keys()].filter((at) => days[at] - days[at - 1] > longestStep);
  const indices = new Set([...extremeIndices(rates, most), ...gaps.flatMap((at) => [at - 1, at])]);
  return [...indices]
    .sort((one, other) => one - other)
    .flatMap((at) => [
      ...(days[at] - days[at - 1] > longestStep ? [{ x: days[at] - 1, y: null }] : []),
      { x: days[at], y: rates[at] },
    ]);
}

const MARKED: [FindingKind, ChartSeries['colour']][] = [
  ['spike', 'danger'],
  ['break', 'ink'],
  ['stale', 'warning'],
];

/** One pair as imported, drawn with its adjustments applied and its findings marked. */
export function rateChart(
  original: RateSeries,
  findings: readonly Finding[],
  adjustments: readonly Adjustment[] = [],
  mostPoints = 2000,
): ChartBlock {
  const own = adjustments.filter((adjustment) => samePair(adjustment, original));
  const [series] = applyAdjustments([original], own);
  const [rescaled] = applyAdjustments(
    [original],
    own.filter(({ kind }) => kind !== 'exclude'),
  );
  const marks = (dates: readonly { date: string }[], what: string): Point[] =>
    dates.flatMap(({ date }) => {
      const at = rescaled.days.indexOf(toDay(date));
      return at < 0
        ? []
        : [{ x: rescaled.days[at], y: rescaled.rates[at], label: `${what}, ${longDate(date)}` }];
    });
  const line = linePoints(series, mostPoints);
  const marked: ChartSeries[] = [
    ...MARKED.map(([kind, colour]): ChartSeries => {
      const name = FINDING_LABELS[kind];
      return {
        name,
        draw: 'points',
        colour,
        points: marks(
          findings.filter((each) => each.kind === kind),
          name,
        ),
      };
    }),
    {
      name: 'Excluded',
      draw: 'points',
      colour: 'muted',
      points: marks(
        own.filter(({ kind }) => kind === 'exclude'),
        'Excluded',
      ),
    },
  ];
  const guides: Guide[] = [
    ...findings.flatMap(({ kind, date, until }): Guide[] =>
      until && kind !== 'stale' && kind !== 'misread'
        ? [
            {
              axis: 'x',
              at: toDay(date),
              to: toDay(until),
              label: FINDING_LABELS[kind],
              colour: kind === 'gap' ? 'muted' : 'warning',
            },
          ]
        : [],
    ),
    ...own.flatMap(({ kind, date }): Guide[] =>
      kind !== 'splice' && kind !== 'rescale'
        ? []
        : [{ axis: 'x', at: toDay(date), label: kind === 'splice' ? 'Spliced' : 'Rescaled', colour: 'ink' }],
    ),
  ];
  const [low, high] = series.rates.reduce(
    ([least, most], rate) => [Math.min(least, rate), Math.max(most, rate)],
    [Infinity, 0],
  );
  const log = high / low >= LOG_AXIS_FROM;
  return chart('rate', {
    title: `${pairName(series)}: ${series.currency} per one ${series.base}`,
    x: { label: 'Date', scale: 'date' },
    y: {
      label: `${series.currency} per ${series.base}${log ? ' (log scale)' : ''}`,
      scale: log ? 'log' : 'linear',
    },
    series: [
      { name: pairName(series), draw: 'line', colour: { currency: series.currency }, points: line },
      ...marked.filter(({ points }) => points.length > 0),
    ],
    guides,
  });
}
