import { familyLabel } from '../../../distributions/families';
import type { Section } from '../../../document/blocks';
import { chart, type Axis, type ChartBlock, type ChartSeries, type Point } from '../../../document/chart';
import { listed } from '../../../document/format';
import { extent, type Bin } from '../../../math/statistics';
import type { DiagnosticsResult, FamilyCurves, FitPanel } from '../result';
import { diagonal, familyColour, ONE_DECIMAL_PERCENT, optional, pointsOf, section } from './parts';

const RETURN_AXIS: Axis = { label: 'Daily log return (a fall is the loss)', format: ONE_DECIMAL_PERCENT };
const OBSERVED = { name: 'Observed', colour: 'muted' } as const;
/** The loss tail is drawn up to this probability. */
const TAIL_SHARE = 0.1;

type Chart = Omit<ChartBlock, 'type' | 'id' | 'half'>;

function overlaid(panel: FitPanel, points: (curves: FamilyCurves) => Point[]): ChartSeries[] {
  return panel.curves.map((curves) => ({
    name: familyLabel(curves.family),
    draw: 'line',
    colour: familyColour(curves.family),
    dashed: curves.family !== panel.family,
    points: points(curves),
  }));
}

function binPoints(bins: Bin[]): Point[] {
  return bins.map(({ from, to, density }) => ({ x: (from + to) / 2, y: density }));
}

function within([from, to]: readonly number[]): (point: Point) => boolean {
  return ({ x }) => x >= from && x <= to;
}

/** A thin-tailed law falls by hundreds of decades, which would flatten the rest of a log scale. */
function above(floor: number, points: Point[]): Point[] {
  return points.filter(({ y }) => y !== null && y >= floor);
}

function bodyOf({ histograms: { body } }: FitPanel): [number, number] {
  return [body[0].from, body[body.length - 1].to];
}

function density(panel: FitPanel): Chart {
  return {
    title: 'density of daily returns',
    x: RETURN_AXIS,
    y: { label: 'Density', min: 0 },
    series: [
      { ...OBSERVED, draw: 'histogram', points: binPoints(panel.histograms.body) },
      ...overlaid(panel, (curves) => pointsOf(panel.grid, curves.density).filter(within(bodyOf(panel)))),
    ],
    caption: 'The central 99% of the returns. The family in use is the solid line.',
  };
}

function logDensity(panel: FitPanel): Chart {
  const observed = binPoints(panel.histograms.whole.filter(({ count }) => count > 0));
  const floor = extent(observed.map(({ y }) => y ?? 0))[0] / 100;
  return {
    title: 'density on a log scale',
    x: RETURN_AXIS,
    y: { label: 'Density (log scale)', scale: 'log' },
    series: [
      { ...OBSERVED, draw: 'points', points: observed },
      ...overlaid(panel, (curves) => above(floor, pointsOf(panel.grid, curves.density))),
    ],
    caption: 'All returns. The lowest points are bins that hold a single day.',
  };
}

function cdf(panel: FitPanel): Chart {
  const { values, positions } = panel.ranked;
  const central = (ys: number[]): Point[] => pointsOf(values, ys).filter(within(bodyOf(panel)));
  return {
    title: 'distribution function (CDF)',
    x: RETURN_AXIS,
    y: { label: 'Probability', min: 0, max: 1 },
    series: [
      { name: 'Observed', draw: 'line', colour: 'ink', points: central(positions) },
      ...overlaid(panel, ({ probabilities }) => central(probabilities)),
    ],
    caption: 'The central 99% of the returns.',
  };
}

function lossTail(panel: FitPanel): Chart {
  const { values, positions } = panel.ranked;
  const observed = pointsOf(values, positions).filter((_, at) => positions[at] <= TAIL_SHARE);
  const inTail = within([values[0], observed[observed.length - 1].x]);
  return {
    title: 'the loss tail of the CDF',
    x: RETURN_AXIS,
    y: { label: 'Probability (log scale)', scale: 'log' },
    series: [
      { ...OBSERVED, draw: 'points', points: observed },
      ...overlaid(panel, (curves) =>
        above(positions[0] / 100, pointsOf(panel.grid, curves.cdf).filter(inTail)),
      ),
    ],
    caption: 'The worst tenth of the returns. A line above the points makes losses likelier than they were.',
  };
}

function qq(panel: FitPanel): Chart {
  const { values } = panel.ranked;
  const [least, greatest] = extent(values);
  const margin = (greatest - least) / 4;
  const drawn = within([least - margin, greatest + margin]);
  const cut = panel.curves.filter(({ quantiles }) => !pointsOf(quantiles, values).every(drawn));
  return {
    title: 'QQ plot',
    x: { ...RETURN_AXIS, label: 'Quantile of the fitted law' },
    y: { ...RETURN_AXIS, label: 'Observed daily log return' },
    series: [
      diagonal([least, greatest]),
      ...overlaid(panel, ({ quantiles }) => pointsOf(quantiles, values).filter(drawn)).map(
        (series): ChartSeries => (series.dashed ? series : { ...series, draw: 'line-points' }),
      ),
    ],
    caption:
      'At the left, a line below the diagonal means losses worse than its law expects.' +
      (cut.length > 0
        ? ` The outermost ${listed(cut.map(({ family }) => familyLabel(family)))} quantiles lie off the chart.`
        : ''),
  };
}

function pp(panel: FitPanel): Chart {
  return {
    title: 'PP plot',
    x: { label: 'Probability under the fitted law', min: 0, max: 1 },
    y: { label: 'Observed share', min: 0, max: 1 },
    series: [
      diagonal([0, 1]),
      ...overlaid(panel, ({ probabilities }) => pointsOf(probabilities, panel.ranked.positions)),
    ],
    caption: 'Shows the fit of the body, and says little of the tails.',
  };
}

export function fitChartSections(panel: FitPanel, { currency }: DiagnosticsResult): Section[] {
  const part = (name: string, title: string, drawn: Chart): Section =>
    section('fit', name, title, chart(name, { ...drawn, half: true, title: `${currency}: ${drawn.title}` }));
  return [
    part('density', 'Density', density(panel)),
    part('log-density', 'Density on a log scale', logDensity(panel)),
    optional(part('cdf', 'Distribution function', cdf(panel))),
    optional(part('loss-tail', 'Loss tail', lossTail(panel))),
    part('qq', 'QQ plot', qq(panel)),
    part('pp', 'PP plot', pp(panel)),
  ];
}
