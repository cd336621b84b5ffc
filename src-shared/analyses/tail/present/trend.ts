import { column, columnsOf, table, type Block, type Cell } from '../../../document/blocks';
import { chart } from '../../../document/chart';
import { capitalised, formatValue } from '../../../document/format';
import type { Outcome } from '../../../errors';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import {
  figureCell,
  mirrorNote,
  paramsText,
  pointsOf,
  reasonNote,
  type View,
} from '../../../tails/present/cells';
import type { Extremes, Trend } from '../../../tails/result';

export function trendBlocks(outcome: Outcome<Trend>, unit: Extremes['unit'], view: View): Block[] {
  if (!outcome.ok) return [reasonNote('fit with a trend', outcome.reason)];
  const { slope, slopeError, test, params, logLik, maxima, line, levels } = outcome.value;
  const verdict =
    test.p < SIGNIFICANCE
      ? `The worst values grow ${slope > 0 === (view.losses === 'high') ? 'worse' : 'milder'} over time, so levels that take no trend describe the middle of the sample and not its end.`
      : 'The test finds no trend at 5%, so prefer the levels that take none.';
  const order = unit === 'blocks' ? ' With no dates, the order of the values is taken as that of time.' : '';
  return [
    {
      type: 'figures',
      figures: [
        {
          label: 'Trend in the location',
          value: slope,
          hint: `a ${unit.slice(0, -1)}; standard error ${formatValue(slopeError)}`,
        },
        {
          label: 'Likelihood ratio',
          value: test.statistic,
          format: { decimals: 2 },
          hint: 'against no trend',
        },
        { label: 'p-value', value: test.p, format: 'p-value', hint: 'chi-square, 1 degree of freedom' },
      ],
    },
    { type: 'note', text: verdict + order },
    chart('trend', {
      title: 'Worst value of each block, and the trend',
      x: { label: `${capitalised(unit)} from the first block` },
      y: { label: view.axis },
      series: [
        { name: 'Observed', draw: 'points', points: pointsOf(maxima), colour: 'ink' },
        { name: 'Location of the GEV', draw: 'line', points: pointsOf(line), colour: 0 },
      ],
    }),
    table('trend-levels', {
      title: 'Return levels with the trend',
      columns: [
        column('period', `Return period (${unit})`),
        ...columnsOf({ first: 'At the first block', last: 'At the last block' }, view.format),
      ],
      rows: levels.map(({ period, levels: ends }): Cell[] => [
        formatValue(period),
        ...(ends.ok ? ends.value : [figureCell(null, ends.reason), null]),
      ]),
      caption: `At the first block: ${paramsText(params)}. Log-likelihood ${formatValue(logLik, { decimals: 2 })}.${mirrorNote(view)}`,
    }),
  ];
}
