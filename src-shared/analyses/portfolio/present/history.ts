import { longDate, toDay } from '../../../dates';
import type { Block, Cell, Column, Section, TableBlock } from '../../../document/blocks';
import type { ChartBlock, Point } from '../../../document/chart';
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
  title: string,
  scenarios: Scenario[],
  own: { columns: Column[]; cells(scenario: Scenario): Cell[]; caption: string },
): TableBlock[] {
  if (scenarios.length === 0) return [];
  const beside = holdings.length <= MOVES_BESIDE;
  const moveColumns = holdings.map(({ currency }): Column => ({
    label: currency,
    format: MOVE_FORMAT,
    group: `Change against ${base}`,
  }));
  const [first, ...rest] = own.columns;
  const losses: TableBlock = {
    type: 'table',
    title,
    columns: [first, { label: `Loss (${base})`, format: 'amount' }, ...rest, ...(beside ? moveColumns : [])],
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
  };
  const moves: TableBlock = {
    type: 'table',
    title: `${title}: change against ${base}`,
    columns: [
      { label: 'Currency' },
      ...scenarios.map(({ name }): Column => ({ label: name, format: MOVE_FORMAT })),
    ],
    rows: holdings.map(({ currency }, at) => [currency, ...scenarios.map((scenario) => scenario.moves[at])]),
  };
  return beside ? [losses] : [losses, moves];
}

export function scenariosSection(result: PortfolioResult, row: RiskRow): Section {
  const { shocks, episodes, worst } = result.scenarios;
  const windows = worst.find((each) => sameHorizon(each, row))?.windows ?? [];
  return {
    id: 'scenarios',
    title: 'Scenarios',
    blocks: [
      ...scenarioTables(result, 'Episodes', episodes, {
        columns: [{ label: 'Episode' }, { label: 'Deepest loss', format: 'amount' }],
        cells: ({ name, start, end, deepest }) => [
          { value: name, beside: `${start} to ${end}` },
          deepest && { value: deepest.loss, ...(deepest.loss > 0 && { beside: deepest.date }) },
        ],
        caption:
          'Today’s positions under each episode’s moves, to its end and to its worst day. A negative loss is a gain.',
      }),
      ...scenarioTables(result, 'Shocks', shocks, {
        columns: [{ label: 'Shock' }],
        cells: ({ name }) => [name],
        caption: 'A shock changes each currency’s value in the base at once.',
      }),
      ...scenarioTables(result, `The worst windows of ${horizonText(row)}`, windows, {
        columns: [{ label: 'Window' }],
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
  return {
    type: 'chart',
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
  };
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
  const tests = ['Binomial', 'Kupiec', 'Independence'].map((label): Column => ({
    label,
    format: 'p-value',
    group: 'p-value',
  }));
  const remarks = [
    `Each VaR is calibrated on the ${formatValue(window, 'integer')} days before it, with today’s positions, from ${longDate(daily.dates[window])} on.`,
    confidence !== result.confidence &&
      `So few days cannot test ${formatValue(result.confidence, 'confidence')}, so 99% is tested instead.`,
    !options.backtestCopulas &&
      options.methods.some(isCopula) &&
      'The copulas are backtested on request, since that is slow.',
  ];
  const table: TableBlock = {
    type: 'table',
    title: `Breaches of the one-day VaR at ${formatValue(confidence, 'confidence')}`,
    columns: [
      { label: 'Method' },
      ...['Refitted every (days)', 'Days tested', 'Breaches'].map((label): Column => ({
        label,
        format: 'integer',
      })),
      { label: 'Expected', format: { decimals: 1 } },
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
  };
  const charted = methods.find(({ method }) => method === row.method) ?? methods[0];
  return {
    ...section,
    blocks: [...backtestVerdict(backtest), table, backtestChart(result, backtest, charted)],
  };
}
