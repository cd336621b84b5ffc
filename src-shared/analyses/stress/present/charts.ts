import { chart, type Axis, type ChartBlock, type ChartSeries, type Point } from '../../../document/chart';
import { legibleCharts } from '../../../document/legible-charts';
import type { StressFactor, StressResult } from '../../../factors/result';
import { confidenceText } from '../../../factors/wording';
import { factorsOf, type Factor, type FactorTable } from '../../../factors/factor-table';

function axes(horizons: readonly number[], series: readonly ChartSeries[]): { x: Axis; y: Axis } {
  // With nothing to span, an axis would reach outside the range of a factor.
  const isFlat =
    new Set(series.flatMap(({ points }) => points.flatMap(({ y }) => y?.toFixed(4) ?? []))).size < 2;
  return {
    x: {
      label: 'Horizon (months)',
      format: 'integer',
      min: 0,
      max: horizons[horizons.length - 1],
    },
    y: { label: 'Stress factor (1 = no loss)', format: 'factor', ...(isFlat && { min: 0, max: 1 }) },
  };
}

function pointOf({ horizon, factor, status, override, implausible }: StressFactor & Partial<Factor>): Point {
  if (override !== undefined) return { x: horizon, y: factor, label: 'Overridden' };
  return {
    x: horizon,
    y: factor,
    ...(status === 'rejected' && { rejected: true }),
    ...(implausible && { label: 'Implausible' }),
  };
}

/** The adopted factor against the horizon, a line for each currency, in as many charts as keep them legible. */
export function horizonCharts(result: FactorTable): ChartBlock[] {
  const series = result.currencies.flatMap(({ currency }): ChartSeries[] => {
    const points = factorsOf(result)
      .filter((cell) => cell.currency === currency)
      .map(pointOf);
    return points.some(({ y }) => y !== null)
      ? [{ name: currency, draw: 'line-points', points, colour: { currency } }]
      : [];
  });
  return legibleCharts(
    chart('by-horizon', {
      title: `Adopted stress factor against horizon, ${confidenceText(result)}`,
      ...axes(result.horizons, series),
      series,
    }),
  ).map((chart) => ({ ...chart, ...axes(result.horizons, chart.series) }));
}

export function methodsChart(result: StressResult, currency: string): ChartBlock {
  const series = result.methods.flatMap(({ id, label }, place): ChartSeries[] => {
    const points = result.factors
      .filter((cell) => cell.currency === currency && cell.method === id)
      .map((cell) => ({ ...pointOf(cell), low: cell.low, high: cell.high }));
    if (points.every(({ y }) => y === null)) return [];
    const isRecord = id === 'historical';
    // Exact lies on Best fit, which must show through.
    const dashed = isRecord || id === 'exact';
    return [{ name: label, draw: 'line-points', points, colour: isRecord ? 'ink' : place, dashed }];
  });
  return chart('methods-compared', {
    title: `${currency}: the methods compared, ${confidenceText(result)}`,
    ...axes(result.horizons, series),
    series,
    caption: 'Whiskers are 95% intervals. A red cross is a factor whose model a test rejects.',
  });
}
