import { longDate, toDay } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Column,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import type { Outcome } from '../../../errors';
import { TEST_LABELS, TESTS } from '../../../inference/fit-result';
import { normalQuantile } from '../../../math/special';
import { extent } from '../../../math/statistics';
import { familyCell, pValueCell } from '../../../inference/present-fit';
import type { DiagnosticsOptions } from '../options';
import type {
  AssumptionsPanel,
  Autocorrelation,
  Convergence,
  DiagnosticsResult,
  RollingVolatility,
  Split,
} from '../result';
import {
  diagonal,
  FACTOR_AXIS,
  familyColour,
  ONE_DECIMAL_PERCENT,
  optional,
  pointsOf,
  section,
  unavailableNote,
  verdictNote,
  type Verdict,
} from './parts';
import { CHECKS, verdictsOf, type Check } from './verdicts';

const TEST_COLUMNS = TESTS.flatMap((test): Column[] => [
  column(`${test}Statistic`, 'Statistic', 'factor', TEST_LABELS[test]),
  column(`${test}P`, 'p-value', 'p-value', TEST_LABELS[test]),
]);

function overviewTable(verdicts: Record<Check, Verdict>, currency: string): TableBlock {
  const outcome = (holds: boolean | null): Cell =>
    holds === null
      ? { value: 'Not checked', tone: 'muted' }
      : holds
        ? 'Holds'
        : { value: 'Fails', tone: 'warning', strong: true };
  return table('overview', {
    title: `${currency}: the assumptions at a glance`,
    columns: columnsOf({ check: 'Check', outcome: 'Outcome', verdict: 'Verdict' }),
    rows: Object.entries(verdicts).map(([check, { holds, sentence }]) => [
      CHECKS[check as Check],
      outcome(holds),
      sentence,
    ]),
  });
}

function correlogram(
  { count, correlations, ljungBox }: Autocorrelation,
  of: string,
  currency: string,
  lags: number,
): ChartBlock {
  const margin = normalQuantile(0.975) / Math.sqrt(count);
  return chart('correlogram', {
    title: `${currency}: autocorrelation of ${of}`,
    x: { label: 'Lag (quotes)', format: 'integer', min: 0 },
    y: { label: 'Autocorrelation', format: { decimals: 2 } },
    series: [
      {
        name: 'Autocorrelation',
        draw: 'bars',
        colour: { currency },
        points: correlations.map((y, at) => ({ x: at + 1, y })),
      },
    ],
    guides: [{ axis: 'y', at: -margin, to: margin, colour: 'muted' }],
    caption:
      `Independent values stay in the shaded band 19 times in 20. Ljung-Box over ${counted(lags, 'lag')} of ${counted(count, 'value')}: ` +
      `statistic ${formatValue(ljungBox.statistic, { decimals: 2 })}, p-value ${formatValue(ljungBox.p, 'p-value')}.`,
  });
}

function volatilityChart(
  { points, overall }: RollingVolatility,
  currency: string,
  window: number,
): ChartBlock {
  return chart('volatility', {
    title: `${currency}: volatility of the last ${counted(window, 'daily return')}`,
    x: { label: 'Date', scale: 'date' },
    y: { label: 'Volatility (a year)', format: ONE_DECIMAL_PERCENT, min: 0 },
    series: [
      {
        name: 'Rolling volatility',
        draw: 'line',
        colour: { currency },
        points: points.map(({ date, volatility }) => ({ x: toDay(date), y: volatility })),
      },
    ],
    guides: [{ axis: 'y', at: overall, label: 'Whole window', colour: 'muted' }],
    caption:
      'The p-value compares the spread of the volatilities with that of the same returns in shuffled order.',
  });
}

function splitTable({ date, fitted, tested, family, families }: Split, currency: string): TableBlock {
  const parts = date ? [`up to ${longDate(date)}`, 'after it'] : ['drawn at random', 'left over'];
  return table('split', {
    title: `${currency}: fitted to ${counted(fitted, 'return')} ${parts[0]}, tested on the ${formatValue(tested, 'integer')} ${parts[1]}`,
    columns: [column('family', 'Family'), ...TEST_COLUMNS],
    rows: families.map((each): Cell[] => [
      familyCell(each.family, family),
      ...TESTS.flatMap((test) => [each.tests[test].statistic, pValueCell(each.tests[test].p)]),
    ]),
    caption:
      'The verdict is on the highlighted family: the one chosen by hand, or else the one that the fitted part votes for.',
  });
}

function splitChart({ date, family, ranked, quantiles }: Split, currency: string): ChartBlock {
  return chart('split-qq', {
    half: true,
    title: `${currency}: QQ plot of the returns ${date ? `after ${longDate(date)}` : 'left out at random'}`,
    x: { label: 'Quantile of the law fitted without them', format: ONE_DECIMAL_PERCENT },
    y: { label: 'Observed daily log return', format: ONE_DECIMAL_PERCENT },
    series: [
      diagonal(extent(ranked.values)),
      {
        name: familyLabel(family),
        draw: 'points',
        colour: familyColour(family),
        points: pointsOf(quantiles, ranked.values),
      },
    ],
  });
}

function convergenceChart(
  { steps, exact }: Convergence,
  { currency, horizon }: DiagnosticsResult,
): ChartBlock {
  const points = steps.map(({ paths, factor, low, high }) => ({ x: paths, y: factor, low, high }));
  return chart('convergence', {
    title: `${currency}: the ${horizon}-month Best fit factor against the number of paths`,
    x: { label: 'Paths (log scale)', scale: 'log', format: 'integer' },
    y: FACTOR_AXIS,
    series: [{ name: 'Factor, with its 95% interval', draw: 'line-points', colour: { currency }, points }],
    guides: exact === null ? [] : [{ axis: 'y', at: exact, label: 'Exact', colour: 'muted' }],
    caption:
      'Each step adds paths to those before it, and the last is the Best fit factor itself. Too few paths give no interval.',
  });
}

export function assumptionsSections(
  panel: AssumptionsPanel,
  result: DiagnosticsResult,
  { lags, volatilityWindow }: DiagnosticsOptions,
): Section[] {
  const { currency, horizon } = result;
  const verdicts = verdictsOf(panel, result, lags);
  const check = <Found>(name: Check, outcome: Outcome<Found>, draw: (found: Found) => Block): Section =>
    outcome.ok
      ? section('assumptions', name, CHECKS[name], draw(outcome.value), verdictNote(verdicts[name]))
      : section('assumptions', name, CHECKS[name], unavailableNote(`${CHECKS[name]}: ${outcome.reason}`));
  const splitPlot = (name: Check, outcome: Outcome<Split>): Section[] =>
    outcome.ok
      ? [
          section(
            'assumptions',
            `${name}-qq`,
            `${CHECKS[name]}: QQ plot`,
            splitChart(outcome.value, currency),
          ),
        ]
      : [];
  const { returns, squaredReturns, losses } = panel.autocorrelation;
  const checks = [
    check('returns', returns, (found) => correlogram(found, 'daily returns', currency, lags)),
    check('squared-returns', squaredReturns, (found) =>
      correlogram(found, 'squared daily returns', currency, lags),
    ),
    check('losses', losses, (found) =>
      correlogram(found, `overlapping ${horizon}-month losses`, currency, lags),
    ),
    check('volatility', panel.volatility, (found) => volatilityChart(found, currency, volatilityWindow)),
    check('random-split', panel.randomSplit, (found) => splitTable(found, currency)),
    check('date-split', panel.dateSplit, (found) => splitTable(found, currency)),
  ];
  return [
    section('assumptions', 'verdicts', 'Assumptions at a glance', overviewTable(verdicts, currency)),
    ...checks,
    ...[...splitPlot('random-split', panel.randomSplit), ...splitPlot('date-split', panel.dateSplit)].map(
      optional,
    ),
    check('paths', panel.convergence, (found) => convergenceChart(found, result)),
  ];
}
