import { longDate, toDay } from '../../../dates';
import { column, columnsOf, table, type Block, type Cell } from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted } from '../../../document/format';
import type { Outcome } from '../../../errors';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import { normalQuantile } from '../../../math/special';
import { CHECK_LABELS } from '../../../tails/labels';
import { figureCell, reasonNote, type View } from '../../../tails/present/cells';
import type { DatedCheck, DatedChecks } from '../../../tails/result';

function testNames({ lags, splitDate }: DatedChecks): Record<DatedCheck, string> {
  return {
    values: `Ljung-Box, ${counted(lags, 'lag')}`,
    squares: 'Ljung-Box on squared deviations',
    level: 'Spearman’s correlation with time',
    spread: 'Spread of stretches, against shuffles',
    halves: `Kolmogorov-Smirnov, split at ${longDate(splitDate)}`,
  };
}

function correlogram(id: string, title: string, correlations: number[], count: number): ChartBlock {
  const margin = normalQuantile(0.975) / Math.sqrt(count);
  const points = correlations.map((y, at) => ({ x: at + 1, y }));
  return chart(id, {
    title,
    x: { label: 'Lag (values)', format: 'integer', min: 0 },
    y: { label: 'Autocorrelation', format: { decimals: 2 } },
    series: [{ name: 'Autocorrelation', draw: 'bars', colour: 0, points }],
    guides: [{ axis: 'y', at: -margin, to: margin, colour: 'muted' }],
    half: true,
    caption: 'Independent values stay in the shaded band 19 times in 20.',
  });
}

function stretchChart({ stretches, window }: DatedChecks, key: 'mean' | 'sd', view: View): ChartBlock {
  const name = key === 'mean' ? 'Mean' : 'Standard deviation';
  const points = stretches.map((stretch) => ({ x: toDay(stretch.date), y: stretch[key] }));
  return chart(`stretch-${key}`, {
    title: `${name} of each ${counted(window, 'value')}`,
    x: { label: 'Date', scale: 'date' },
    y: { label: view.axis },
    series: [{ name, draw: 'line-points', colour: 0, points }],
    half: true,
  });
}

export function checkBlocks(outcome: Outcome<DatedChecks>, count: number, view: View): Block[] {
  if (!outcome.ok) return [reasonNote('checks', outcome.reason)];
  const checks = outcome.value;
  const rows = Object.entries(testNames(checks)).map(([key, name]): Cell[] => {
    const [label, test] = [CHECK_LABELS[key as DatedCheck], checks.tests[key as DatedCheck]];
    if (!test.ok)
      return [label, { value: 'Not checked', tone: 'muted' }, name, figureCell(null, test.reason), null];
    const { statistic, p } = test.value;
    return [
      label,
      p < SIGNIFICANCE ? { value: 'Fails', tone: 'warning', strong: true } : 'Holds',
      name,
      statistic,
      p,
    ];
  });
  return [
    table('checks', {
      title: 'Are the values independent draws from one law?',
      columns: [
        ...columnsOf({ check: 'Assumption', outcome: 'Outcome', test: 'Test' }),
        column('statistic', 'Statistic', 'general'),
        column('p', 'p-value', 'p-value'),
      ],
      rows,
      caption:
        'At 5%. Dependence makes every interval too narrow. Where one of the last three fails, the figures describe the whole window and not the present.',
    }),
    correlogram('correlogram', 'Autocorrelation of the values', checks.correlations.values, count),
    correlogram(
      'square-correlogram',
      'Autocorrelation of squared deviations',
      checks.correlations.squares,
      count,
    ),
    stretchChart(checks, 'mean', view),
    stretchChart(checks, 'sd', view),
  ];
}
