import { familyOf } from '../../../distributions/families';
import { column, table, type Block, type Cell, type TableBlock } from '../../../document/blocks';
import { chart, type ChartBlock, type ChartSeries } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { METHOD_LABELS } from '../../../tails/labels';
import { SINGLE_METHODS, TAIL_METHODS } from '../../../tails/models';
import {
  amountFormat,
  figureCell,
  levelOf,
  METHOD_COLOURS,
  quantileLevel,
  type View,
} from '../../../tails/present/cells';
import { cdfCharts, histogramCharts, modesBlocks } from '../../../tails/present/distribution';
import {
  estimateBlocks,
  KEY_FIGURE_LABELS,
  KEY_FIGURES,
  KEY_FIGURES_CAPTION,
  keyFigureCell,
  measuresCaption,
  recommendedFirst,
  recommendedOf,
} from '../../../tails/present/estimates';
import type { PlanOptions } from '../options';
import { inUnit, type Plan } from '../../../plans/plan';
import { FAN_LEVELS, type OutputResult, type PeriodResult } from '../result';
import { byPeriodTables, periodColumns } from './by-period';
import type { TailEstimate } from '../../../tails/result';

const MOST_BARS = 15;
const MEASURES = [
  ['var', 'VaR'],
  ['es', 'ES'],
  ['meanVar', 'Mean VaR'],
  ['meanEs', 'Mean CVaR'],
] as const;

export interface OutputView extends View {
  output: OutputResult;
  plan: Plan;
}

export function viewOf(output: OutputResult, { plan, confidence }: PlanOptions): OutputView {
  const { figures } = (output.periods.find(({ tail }) => tail.figures.range > 0) ?? output.periods[0]).tail;
  return {
    output,
    plan,
    confidence,
    losses: output.losses,
    axis: inUnit(output.name, plan),
    format: amountFormat(figures, 3),
  };
}

type Row = [label: Cell, cellOf: (period: PeriodResult) => Cell];

function tables(
  id: string,
  title: string,
  rows: Row[],
  { plan, output, format }: OutputView,
  caption?: string,
): TableBlock[] {
  return byPeriodTables(
    table(id, {
      title,
      columns: [column('figure', plan.unit || 'Figure'), ...periodColumns(plan.periods, format)],
      rows: rows.map(([label, cellOf]) => [label, ...output.periods.map(cellOf)]),
      ...(caption && { caption }),
    }),
  );
}

function targetTables(view: OutputView): TableBlock[] {
  const rows: Row[] = [
    ['Target', ({ target }) => target],
    [{ value: 'Mean', strong: true }, ({ tail }) => ({ value: tail.figures.mean, strong: true })],
    ['Mean less target', ({ tail, target }) => tail.figures.mean - target],
    [
      'Chance of missing the target',
      ({ missesTarget }) => ({ value: missesTarget, format: { percentDecimals: 1 } }),
    ],
    [`${quantileLevel(view)} quantile`, ({ tail }) => tail.estimates[0].quantile ?? tail.figures.mean],
  ];
  const caption =
    'Where no target is typed, it is the planned value: every risk at its most likely value, and no event.';
  return tables('target', `${view.output.name}: target against mean`, rows, view, caption);
}

function fanChart({ output, plan, axis }: OutputView): ChartBlock {
  const middle = FAN_LEVELS.indexOf(0.5);
  const bands = FAN_LEVELS.slice(0, middle).map((level, at): ChartSeries => ({
    name: `${formatValue(level, 'confidence')} to ${formatValue(1 - level, 'confidence')}`,
    draw: 'band',
    colour: 0,
    points: output.periods.map(({ fan }, x) => ({ x, y: fan[middle], low: fan[at], high: fan.at(-1 - at) })),
  }));
  const line = (name: string, pick: (period: PeriodResult) => number): ChartSeries => ({
    name,
    draw: 'line-points',
    points: output.periods.map((period, x) => ({ x, y: pick(period) })),
  });
  return chart('fan', {
    title: `${output.name}: fan chart`,
    x: { label: 'Period', categories: plan.periods },
    y: { label: axis },
    series: [
      ...bands,
      { ...line('Mean', ({ tail }) => tail.figures.mean), colour: 'ink' },
      { ...line('Target', ({ target }) => target), colour: 1, dashed: true },
    ],
  });
}

type Measure = (typeof MEASURES)[number][0];

/** Those of the mean are the others less the mean loss. */
function intervalOf(estimate: TailEstimate, key: Measure): [number | null, number | null] {
  const plain = key === 'var' || key === 'meanVar' ? 'var' : 'es';
  const moved = (end?: number | null): number | null =>
    typeof end === 'number' ? end + (Number(estimate[key]) - Number(estimate[plain])) : null;
  return [moved(estimate[`${plain}Low`]), moved(estimate[`${plain}High`])];
}

function estimateCharts(view: OutputView): ChartBlock[] {
  const { periods } = view.output;
  const methods = recommendedFirst(periods[0].tail.estimates).map(({ method }) => method);
  return MEASURES.map(([key, label]) =>
    chart(`across:${key}`, {
      title: `${label} at ${levelOf(view)}, across the periods`,
      x: { label: 'Period', categories: view.plan.periods },
      y: { label: inUnit(label, view.plan) },
      series: methods.map((method) => ({
        name: METHOD_LABELS[method],
        draw: 'line-points',
        colour: METHOD_COLOURS[method],
        dashed: method !== 'recommended',
        points: periods.map(({ tail }, x) => {
          const estimate = tail.estimates[TAIL_METHODS.indexOf(method)];
          const [low, high] = intervalOf(estimate, key);
          const whisker = low !== null && high !== null && { low, high };
          return { x, y: estimate[key], rejected: estimate.status === 'rejected', ...whisker };
        }),
      })),
      half: true,
    }),
  );
}

function recommendedTables(view: OutputView): TableBlock[] {
  if (!recommendedOf(view.output.periods[0].tail)) return [];
  const rows = MEASURES.map(([key, label]): Row => [
    { value: label, strong: true },
    ({ tail }) => {
      const estimate = recommendedOf(tail) as TailEstimate;
      const notes = estimate.reason ? [estimate.reason] : [];
      if (estimate[key] === null) return { value: null, notes };
      const ends = intervalOf(estimate, key).map((end) => formatValue(end ?? 'no end', view.format));
      return { value: estimate[key], strong: true, beside: ends.join(' to '), notes };
    },
  ]);
  const title = `${view.output.name}: recommended estimate at ${levelOf(view)}`;
  return tables(
    'recommended',
    title,
    rows,
    view,
    `Each figure has its 95% interval. ${measuresCaption(view)}`,
  );
}

function estimateTables(view: OutputView): TableBlock[] {
  const rows = MEASURES.flatMap(([key, label]) =>
    SINGLE_METHODS.map((method, at): Row => [
      `${label}, ${method === 'gpd' ? 'GPD' : METHOD_LABELS[method].toLowerCase()}`,
      ({ tail: { estimates } }) =>
        figureCell(estimates[at][key], estimates[at].reason, estimates[at].status === 'rejected'),
    ]),
  );
  const family: Row = [
    'Family of the tail fit',
    ({ tail }) => (tail.estimates[1].model ? familyOf(String(tail.estimates[1].model.family)).label : null),
  ];
  return tables(
    'estimates',
    `Three estimates of the tail at ${levelOf(view)}, by period`,
    [...rows, family],
    view,
  );
}

function keyFigureTables(view: OutputView): TableBlock[] {
  const rowsOf = (part: 'figures' | 'tailFigures'): Row[] =>
    KEY_FIGURES.map((key) => [
      key === 'n' ? 'Draws' : KEY_FIGURE_LABELS[key],
      ({ tail }) => keyFigureCell(tail[part], key, view),
    ]);
  return [
    ...tables('key-figures', 'Key figures of all draws', rowsOf('figures'), view, KEY_FIGURES_CAPTION),
    ...tables(
      'tail-figures',
      'Key figures of the tail',
      [['Cut', ({ tail }) => tail.cut.value], ...rowsOf('tailFigures')],
      view,
    ),
  ];
}

/** Across the periods. */
export function outputBlocks(view: OutputView): Block[] {
  const warned = view.output.periods.flatMap(({ tail }, period) =>
    tail.warnings
      .filter(({ code }) => code !== 'rejected-fit')
      .map((each) => ({ ...each, period: view.plan.periods[period] })),
  );
  const distinct = [...new Map(warned.map((each) => [each.message, each])).values()].map((each) => {
    const periods = warned.filter(({ message }) => message === each.message).map(({ period }) => period);
    return {
      ...each,
      whose: periods.length === view.plan.periods.length ? 'every period' : periods.join(', '),
    };
  });
  return [
    ...recommendedTables(view),
    ...targetTables(view),
    fanChart(view),
    ...estimateCharts(view),
    ...estimateTables(view),
    ...warningNotes(distinct),
    ...keyFigureTables(view),
  ];
}

function tornadoBlock({ tornado, planned }: PeriodResult, view: OutputView, draws: number): Block {
  const bars = tornado.filter(({ low, high }) => low !== planned || high !== planned).slice(0, MOST_BARS);
  if (bars.length === 0)
    return {
      type: 'note',
      text: 'No risk moves this output by itself in this period, so there is no tornado chart.',
    };
  const sides = [
    { end: 'low', level: 1 - view.confidence, colour: view.losses === 'low' ? 1 : 0 },
    { end: 'high', level: view.confidence, colour: view.losses === 'low' ? 0 : 1 },
  ] as const;
  return chart('tornado', {
    title: 'Tornado: the risks, ranked by their effect',
    horizontal: true,
    x: { label: 'Risk', categories: bars.map(({ risk }) => risk) },
    y: { label: inUnit(`Change from the planned ${formatValue(planned, view.format)}`, view.plan) },
    series: sides.map(({ end, level, colour }) => {
      const points = bars.map((bar, x) => ({ x, y: bar[end] - planned }));
      // Two bars on one side of zero would be added up if they were stacked.
      const straddles = bars.every(({ low, high }) => low <= planned && planned <= high);
      return {
        name: `${formatValue(level, 'confidence')} quantile`,
        draw: 'bars',
        colour,
        points,
        ...(straddles && { stack: 'swing' }),
      };
    }),
    caption: `One risk varies in every period while the others stay as planned, so correlations play no part. ${counted(draws, 'draw')} for each.`,
  });
}

export function periodBlocks(period: PeriodResult, view: OutputView, tornadoDraws: number): Block[] {
  const { tail, target } = period;
  return [
    ...estimateBlocks(tail, view),
    ...histogramCharts(tail, view, [{ axis: 'x', at: target, label: 'Target', colour: 'ink' }]),
    tornadoBlock(period, view, tornadoDraws),
    ...warningNotes(tail.warnings),
    ...cdfCharts(tail, view),
    ...modesBlocks(tail, view),
  ];
}
