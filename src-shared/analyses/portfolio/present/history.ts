import { longDate, toDay } from '../../../dates';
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
import { chart, type ChartBlock, type Point } from '../../../document/chart';
import { formatValue, listed } from '../../../document/format';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import { horizonText, sameHorizon } from '../horizons';
import { isCopula, METHOD_LABELS } from '../methods';
import type { PortfolioOptions } from '../options';
import type { MethodBacktest, PortfolioResult, RiskRow, Scenario, VarBacktest } from '../result';

/** More would not fit beside the losses on paper, and go into a table of their own. */
const MOVES_BESIDE = 4;
const MOVE_FORMAT = { percentDecimals: 1, signed: true };
const CHART_BUCKETS = 700;

function scenarioTables(
  { holdings, base }: PortfolioResult,
  id: string,
  title: string,
  scenarios: Scenario[],
  own: { columns: Column[]; cells(scenario: Scenario): Cell[]; caption: string },
): TableBlock[] {
  if (scenarios.length === 0) return [];
  const beside = holdings.length <= MOVES_BESIDE;
  const moveColumns = holdings.map(({ currency }) =>
    column(`move:${currency}`, currency, MOVE_FORMAT, `Change against ${base}`),
  );
  const [first, ...rest] = own.columns;
  const losses = table(id, {
    title,
    columns: [first, column('loss', `Loss (${base})`, 'amount'), ...rest, ...(beside ? moveColumns : [])],
    rows: scenarios.map((scenario) => {
      const { loss, note, moves } = scenario;
      const [name, ...cells] = own.cells(scenario);
      return [
        name,
        { value: loss, strong: true, notes: note ? [note] : [] },
        ...cells,
        ...(beside ? moves : []),
      ];
    }),
    caption: own.caption,
  });
  const moves = table(`${id}-moves`, {
    title: `${title}: change against ${base}`,
    columns: [
      column('currency', 'Currency'),
      ...scenarios.map(({ name }) => column(`scenario:${name}`, name, MOVE_FORMAT)),
    ],
    rows: holdings.map(({ currency }, at) => [currency, ...scenarios.map((scenario) => scenario.moves[at])]),
  });
  return beside ? [losses] : [losses, moves];
}

export function scenariosSection(result: PortfolioResult, row: RiskRow): Section {
  const { shocks, episodes, worst } = result.scenarios;
  const windows = worst.find((each) => sameHorizon(each, row))?.windows ?? [];
  return {
    id: 'scenarios',
    title: 'Scenarios',
    blocks: [
      ...scenarioTables(result, 'episodes', 'Episodes', episodes, {
        columns: [column('episode', 'Episode'), column('deepestLoss', 'Deepest loss', 'amount')],
        cells: ({ name, start, end, deepest }) => [
          { value: name, beside: `${start} to ${end}` },
          deepest && { value: deepest.loss, ...(deepest.loss > 0 && { beside: deepest.date }) },
        ],
        caption:
          'Today’s positions under each episode’s moves, to its end and to its worst day. A negative loss is a gain.',
      }),
      ...scenarioTables(result, 'shocks', 'Shocks', shocks, {
        columns: [column('shock', 'Shock')],
        cells: ({ name }) => [name],
        caption: 'A shock changes each currency’s value in the base at once.',
      }),
      ...scenarioTables(result, 'windows', `The worst windows of ${horizonText(row)}`, windows, {
        columns: [column('window', 'Window')],
        cells: ({ start, end }) => [`${start} to ${end}`],
        caption: 'The greatest losses in the window that do not overlap.',
      }),
    ],
  };
}

function backtestChart(
  { daily, base }: PortfolioResult,
  { window }: VarBacktest,
  tested: MethodBacktest,
): ChartBlock {
  const { method, step, forecasts } = tested;
  const days = daily.losses.slice(window).map((y, at) => ({ x: toDay(daily.dates[window + at]), y }));
  const forecastOn = (at: number): number | null => forecasts[Math.floor(at / step)];
  const size = Math.ceil(days.length / CHART_BUCKETS);
  const peaks = Array.from({ length: Math.ceil(days.length / size) }, (_, bucket) =>
    days.slice(bucket * size, (bucket + 1) * size).reduce((a, b) => (b.y > a.y ? b : a)),
  );
  const line: Point[] = forecasts.map((y, at) => ({ x: days[at * step].x, y }));
  line.push({ x: days[days.length - 1].x, y: forecastOn(days.length - 1) });
  const breaches = days.filter(({ y }, at) => y > (forecastOn(at) ?? Infinity));
  return chart('losses-against-var', {
    title: `Daily losses against the one-day VaR (${METHOD_LABELS[method]})`,
    x: { label: 'Date', scale: 'date' },
    y: { label: `Loss (${base})`, format: 'amount' },
    series: [
      {
        name: size > 1 ? `Greatest loss in ${size} days` : 'Daily loss',
        draw: 'line',
        colour: 'muted',
        points: peaks,
      },
      { name: 'VaR', draw: 'step', colour: 0, points: line },
      { name: 'Breach', draw: 'points', colour: 'danger', points: breaches },
    ],
  });
}

function backtestVerdict({ methods, confidence }: VarBacktest): Block[] {
  const tested = methods.filter(({ coverage }) => coverage !== null);
  if (tested.length === 0) return [];
  const failing = (test: 'binomial' | 'independence'): string =>
    listed(
      tested
        .filter(({ coverage }) => (coverage?.[test] ?? 1) < SIGNIFICANCE)
        .map(({ method }) => METHOD_LABELS[method]),
    );
  const level = formatValue(confidence, 'confidence');
  const lead = failing('binomial')
    ? `Too many breaches for ${level}: ${failing('binomial')}.`
    : `No method had significantly more breaches than ${level} allows.`;
  const text = failing('independence')
    ? `Breaches come in clusters under ${failing('independence')}: the VaR lags behind changes in volatility.`
    : 'There is no sign that breaches come in clusters.';
  return [{ type: 'note', tone: 'verdict', lead, text }];
}

export function backtestSection(result: PortfolioResult, options: PortfolioOptions, row: RiskRow): Section {
  const { backtest, daily } = result;
  const section = { id: 'backtest', title: 'Backtest' };
  if (!backtest) {
    const text = `A backtest needs 500 daily losses, half to calibrate on and half to test; there are ${daily.losses.length}.`;
    return { ...section, blocks: [{ type: 'note', tone: 'info', text }] };
  }
  const { confidence, window, methods } = backtest;
  const pValue = (value: number | null): Cell =>
    value !== null && value < SIGNIFICANCE ? { value, tone: 'rejected' } : value;
  const tests = columnsOf(
    { binomial: 'Binomial', kupiec: 'Kupiec', independence: 'Independence' },
    'p-value',
    'p-value',
  );
  const remarks = [
    `Each VaR is calibrated on the ${formatValue(window, 'integer')} days before it, with today’s positions, from ${longDate(daily.dates[window])} on.`,
    confidence !== result.confidence &&
      `So few days cannot test ${formatValue(result.confidence, 'confidence')}, so 99% is tested instead.`,
    !options.backtestCopulas &&
      options.methods.some(isCopula) &&
      'The copulas are backtested on request, since that is slow.',
  ];
  const breaches = table('breaches', {
    title: `Breaches of the one-day VaR at ${formatValue(confidence, 'confidence')}`,
    columns: [
      column('method', 'Method'),
      ...columnsOf(
        { refittedEvery: 'Refitted every (days)', daysTested: 'Days tested', breaches: 'Breaches' },
        'integer',
      ),
      column('expected', 'Expected', { decimals: 1 }),
      ...tests,
    ],
    rows: methods.map(({ method, step, coverage }): Cell[] => {
      const name = METHOD_LABELS[method];
      if (!coverage)
        return [
          name,
          step,
          { value: 0, notes: ['No calibration gave a VaR.'] },
          null,
          null,
          null,
          null,
          null,
        ];
      const { windows, breaches, binomial, kupiec, independence } = coverage;
      return [
        name,
        step,
        windows,
        breaches,
        windows * (1 - confidence),
        ...[binomial, kupiec, independence].map(pValue),
      ];
    }),
    caption: remarks.filter(Boolean).join(' '),
  });
  const charted = methods.find(({ method }) => method === row.method) ?? methods[0];
  return {
    ...section,
    blocks: [...backtestVerdict(backtest), breaches, backtestChart(result, backtest, charted)],
  };
}
