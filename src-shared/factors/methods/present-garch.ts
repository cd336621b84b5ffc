import { longDate } from '../../dates';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type NoteBlock,
  type TableBlock,
} from '../../document/blocks';
import { chart, type ChartBlock } from '../../document/chart';
import { counted, formatValue } from '../../document/format';
import { LJUNG_BOX_LAGS } from '../../garch/diagnostics';
import { GARCH_PARAMETERS, persistenceOf, type GarchParams } from '../../garch/model';
import { SIGNIFICANCE, TEST_LABELS, TESTS, type TestResult } from '../../inference/fit-result';
import type { GarchModel } from './garch-estimate';

const PARAMETER_LABELS: Record<keyof GarchParams, string> = {
  mean: 'Daily mean (μ)',
  omega: 'Variance constant (ω)',
  alpha: 'Response to a move (α)',
  gamma: 'Further response to a loss (γ)',
  beta: 'Variance carried over (β)',
  df: 'Degrees of freedom (ν)',
};
const YEARLY = { percentDecimals: 1 };

function parameterTable(
  { variant, params, standardErrors, tempered, n, logLik }: GarchModel,
  name: string,
): TableBlock {
  const simulated = (of: (params: GarchParams) => number | null): Cell[] =>
    tempered ? [of(tempered.params)] : [];
  const rows = GARCH_PARAMETERS.filter((id) => tempered || id !== 'gamma').map((id): Cell[] => [
    PARAMETER_LABELS[id],
    params[id],
    standardErrors?.[id] ?? null,
    // Paths resample the residuals, so the Student t law serves the fit alone.
    ...simulated((used) => (id === 'df' ? null : used[id])),
  ]);
  const caption = [
    `${counted(n, 'daily return')}; log-likelihood ${formatValue(logLik, { decimals: 2 })}.`,
    !standardErrors &&
      'There are no standard errors where a parameter is at a limit, or the likelihood is flat.',
    tempered && `Paths multiply ordinary days by ${formatValue(tempered.scale, { decimals: 3 })}.`,
  ];
  return table(`${variant}-fit`, {
    title: `${name} fit`,
    columns: [
      column('parameter', 'Parameter'),
      ...columnsOf({ estimate: 'Estimate', error: 'Standard error' }, 'general'),
      ...(tempered ? [column('used', 'Used in paths', 'general')] : []),
    ],
    rows: [...rows, ['Persistence', persistenceOf(params), null, ...simulated(persistenceOf)]],
    caption: caption.filter(Boolean).join(' '),
  });
}

function residualTable({ variant, tests, ljungBox, largest }: GarchModel, name: string): TableBlock {
  const row = (label: string, { statistic, p }: TestResult, judged = true): Cell[] => [
    label,
    statistic,
    { value: p, tone: judged && p < SIGNIFICANCE ? 'rejected' : undefined },
  ];
  return table(`${variant}-tests`, {
    title: `${name} residual tests`,
    columns: [
      column('test', 'Test'),
      column('statistic', 'Statistic', 'general'),
      column('pValue', 'p-value', 'p-value'),
    ],
    rows: [
      ...TESTS.map((test) => row(`${TEST_LABELS[test]}, against the fitted Student t`, tests[test])),
      row('Ljung-Box on residuals', ljungBox.residuals),
      row('Ljung-Box on squared residuals', ljungBox.squaredResiduals),
      row('Ljung-Box on squared returns, before the model', ljungBox.squaredReturns, false),
    ],
    caption:
      `Ljung-Box takes ${LJUNG_BOX_LAGS} lags. The largest residual is ${formatValue(largest.residual, { decimals: 1 })} ` +
      `standard deviations, on ${longDate(largest.date)}.`,
  });
}

function verdict(
  { ljungBox, start, latestVolatility, windowVolatility }: GarchModel,
  name: string,
): NoteBlock {
  const clustering =
    ljungBox.squaredResiduals.p < SIGNIFICANCE
      ? 'Some clustering of volatility is left in the residuals.'
      : 'No clustering of volatility is detected in the residuals.';
  const levels =
    `Volatility is ${formatValue(latestVolatility, YEARLY)} a year at the end of the window, ` +
    `against ${formatValue(windowVolatility, YEARLY)} over all of it.`;
  const from =
    start === 'today'
      ? 'Paths start from the latest.'
      : 'Paths start from any day’s, so the factor is through-the-cycle.';
  return { type: 'note', lead: `${name}.`, text: `${clustering} ${levels} ${from}` };
}

function volatilityChart({ variant, volatility, windowVolatility }: GarchModel, name: string): ChartBlock {
  const ends = [volatility.days[0], volatility.days[volatility.days.length - 1]];
  return chart(`${variant}-volatility`, {
    title: `${name} volatility`,
    half: true,
    x: { label: 'Date', scale: 'date' },
    y: { label: 'Volatility (a year)', format: YEARLY, min: 0 },
    series: [
      {
        name: 'Fitted',
        draw: 'line',
        points: volatility.days.map((x, at) => ({ x, y: volatility.values[at] })),
      },
      {
        name: 'Whole window',
        draw: 'line',
        colour: 'ink',
        dashed: true,
        points: ends.map((x) => ({ x, y: windowVolatility })),
      },
    ],
  });
}

function quantileChart({ variant, quantiles: { fitted, observed } }: GarchModel, name: string): ChartBlock {
  const diagonal = [fitted[0], fitted[fitted.length - 1]].map((x) => ({ x, y: x }));
  return chart(`${variant}-qq`, {
    title: `${name} residuals against their law`,
    half: true,
    x: { label: 'Student t quantile (standard deviations)' },
    y: { label: 'Residual (standard deviations)' },
    series: [
      { name: 'Residuals', draw: 'points', points: fitted.map((x, at) => ({ x, y: observed[at] })) },
      { name: 'A perfect fit', draw: 'line', colour: 'muted', dashed: true, points: diagonal },
    ],
  });
}

/** `name` opens each title, as in `USD: GARCH`. */
export function garchBlocks(model: GarchModel, name: string): Block[] {
  return [verdict, parameterTable, residualTable, volatilityChart, quantileChart].map((draw) =>
    draw(model, name),
  );
}
