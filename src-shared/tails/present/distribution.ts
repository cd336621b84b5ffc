import type { Block } from '../../document/blocks';
import { chart, type ChartBlock, type ChartSeries, type Guide } from '../../document/chart';
import { counted, formatValue } from '../../document/format';
import { SIGNIFICANCE } from '../../inference/fit-result';
import { dkwHalfWidth } from '../../inference/risk-measures';
import { METHOD_LABELS } from '../labels';
import type { Histogram, TailSummary } from '../result';
import { levelOf, METHOD_COLOURS, pointsOf, reasonNote, type View } from './cells';
import { SINGLE_METHODS } from '../models';
import { recommendedOf } from './estimates';

const CUT_ORIGINS: Record<TailSummary['cut']['origin'], string> = {
  antimode: 'lowest density between modes',
  quantile: 'a quantile, for want of a second mode',
  typed: 'set by hand',
};

export function histogramChart(
  id: string,
  title: string,
  bins: Histogram,
  view: View,
  lines: ChartSeries[],
  guides: Guide[] = [],
): ChartBlock {
  const { start, width, densities, outside } = bins;
  const points = densities.map((y, bin) => ({ x: start + (bin + 0.5) * width, y }));
  return chart(id, {
    title,
    x: { label: view.axis },
    y: { label: 'Density' },
    series: [{ name: 'Sample', draw: 'histogram', points, colour: 0 }, ...lines],
    guides: guides.filter(({ at }) => at >= start && at <= start + width * densities.length),
    half: true,
    ...(outside > 0 && { caption: `Not drawn: ${counted(outside, 'value')} further out.` }),
  });
}

export function histogramCharts(
  { curves, cut }: TailSummary,
  view: View,
  guides: Guide[] = [],
): ChartBlock[] {
  const { histogram, tailHistogram, tailDensity } = curves;
  const fit: ChartSeries = {
    name: METHOD_LABELS['tail-fit'],
    draw: 'line',
    points: pointsOf(tailDensity),
    colour: METHOD_COLOURS['tail-fit'],
  };
  const cutGuide: Guide = { axis: 'x', at: cut.value, label: 'Cut', colour: 'warning' };
  return [
    ...(histogram
      ? [histogramChart('histogram', 'Histogram', histogram, view, [], [cutGuide, ...guides])]
      : []),
    ...(tailHistogram
      ? [histogramChart('tail-histogram', 'Histogram of the tail, magnified', tailHistogram, view, [fit])]
      : []),
  ];
}

export function cdfCharts(summary: TailSummary, view: View): ChartBlock[] {
  const { curves, figures } = summary;
  if (!curves.histogram) return [];
  const margin = dkwHalfWidth(figures.n);
  const band = curves.cdf.map(([x, y]) => ({
    x,
    y,
    low: Math.max(0, y - margin),
    high: Math.min(1, y + margin),
  }));
  const quantile = recommendedOf(summary)?.quantile ?? null;
  const recommended: ChartSeries = {
    name: METHOD_LABELS.recommended,
    draw: 'points',
    points: quantile === null ? [] : [{ x: quantile, y: 1 - view.confidence }],
    colour: METHOD_COLOURS.recommended,
  };
  return [
    chart('cdf', {
      title: 'Distribution function',
      x: { label: view.axis },
      y: { label: 'Share at or below', format: { percentDecimals: 0 }, min: 0, max: 1 },
      series: [
        { name: '95% DKW band', draw: 'band', points: band, colour: 0 },
        // Where ranks are skipped, a step would lag behind the values in between.
        {
          name: 'Sample',
          draw: band.length < figures.n ? 'line' : 'step',
          points: pointsOf(curves.cdf),
          colour: 0,
        },
      ],
      half: true,
    }),
    chart('tail-cdf', {
      title: 'Distribution function of the tail, magnified',
      x: { label: view.axis },
      y: {
        label: view.losses === 'high' ? 'Share at or above' : 'Share at or below',
        scale: 'log',
        format: 'confidence',
      },
      series: [
        ...SINGLE_METHODS.map((method): ChartSeries => ({
          name: METHOD_LABELS[method],
          draw: method === 'empirical' ? 'points' : 'line',
          points: pointsOf(curves.exceedance[method]).sort((a, b) => a.x - b.x),
          colour: METHOD_COLOURS[method],
          dashed: method === 'gpd',
        })),
        recommended,
      ],
      guides: [{ axis: 'y', at: 1 - view.confidence, label: `${levelOf(view)} VaR`, colour: 'muted' }],
      half: true,
    }),
  ];
}

export function modesBlocks({ bimodality, cut, figures }: TailSummary, { format }: View): Block[] {
  if (!bimodality.ok) return [reasonNote('test for a second mode', bimodality.reason)];
  const { dip, ashmanD } = bimodality.value;
  const verdict =
    dip.p < SIGNIFICANCE
      ? 'The dip test finds more than one mode.'
      : cut.origin === 'antimode'
        ? 'A second mode lies beyond the cut.'
        : 'The dip test finds no sign of a second mode.';
  const caveat =
    cut.origin !== 'antimode'
      ? "Ashman's D compares the two sides of the cut, so it speaks of modes only where the cut lies between two."
      : dip.p < SIGNIFICANCE
        ? "An Ashman's D above 2 means that the two sides of the cut are cleanly parted."
        : 'The density shows the valley before it; the dip test often misses a small, far mode.';
  return [
    {
      type: 'figures',
      figures: [
        {
          label: "Hartigan's dip",
          value: dip.statistic,
          format: { decimals: 4 },
          hint: `p = ${formatValue(dip.p, { decimals: 3 })}`,
        },
        { label: "Ashman's D", value: ashmanD, format: { decimals: 2 }, hint: 'across the cut' },
        { label: 'Cut', value: cut.value, format, hint: CUT_ORIGINS[cut.origin] },
        {
          label: 'Beyond the cut',
          value: cut.count / figures.n,
          format: 'percent',
          hint: counted(cut.count, 'value'),
        },
      ],
    },
    { type: 'note', text: `${verdict} ${caveat}` },
  ];
}
