import type { ChartBlock } from './chart';

/** More lines than this cannot be told apart by colour. */
const LINES_PER_CHART = 10;

/** Shares a chart's series evenly among as many charts as keep them legible. None, if it has no series. */
export function legibleCharts(chart: ChartBlock): ChartBlock[] {
  const count = Math.ceil(chart.series.length / LINES_PER_CHART);
  const size = Math.ceil(chart.series.length / count);
  return Array.from({ length: count }, (_, at) => {
    const series = chart.series.slice(at * size, (at + 1) * size);
    const which = count > 1 ? `: ${series[0].name} to ${series[series.length - 1].name}` : '';
    return { ...chart, id: `${chart.id}:${at}`, title: chart.title + which, series };
  });
}
