import { toDay } from '../../../dates';
import {
  column,
  columnsOf,
  table,
  type Cell,
  type Column,
  type RichCell,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock, type ChartSeries, type Point } from '../../../document/chart';
import { counted } from '../../../document/format';
import { methodLabel } from '../../../factors/wording';
import { PINBALL_FORMAT, PINBALL_LABEL, scaledPinball, TIMES_FORMAT, timesCell } from '../league';
import { COVERAGE_COLUMNS, COVERAGE_KEY, coverageCells } from './coverage';
import type { BacktestResult, BacktestRow, Episode } from '../result';

const NAME_COLUMNS: Column[] = [column('method', 'Method'), column('months', 'Months', 'integer')];

export function rowsOf({ results }: BacktestResult, currency: string, horizon?: number): BacktestRow[] {
  return results.filter((row) => row.currency === currency && (horizon ?? row.horizon) === row.horizon);
}

/** Each factor holds from its split to the next, and the last one to `end`. */
function stressLine({ calibrations }: BacktestRow, end: number): Point[] {
  return calibrations
    .filter(({ split }) => toDay(split) < end)
    .flatMap(({ split, factor }, at, shown) => [
      { x: toDay(split), y: factor },
      { x: at + 1 < shown.length ? toDay(shown[at + 1].split) : end, y: factor },
    ]);
}

/** Null where the currency has no window of this length. */
export function realisedChart(
  result: BacktestResult,
  currency: string,
  horizon: number,
  methods: readonly string[] = result.methods.map(({ id }) => id),
): ChartBlock | null {
  const path = result.currencies
    .find((each) => each.currency === currency)
    ?.realised.find((each) => each.horizon === horizon);
  if (!path) return null;
  const rows = rowsOf(result, currency, horizon).filter(
    ({ method, factor }) => methods.includes(method) && factor !== null,
  );
  const lines = rows.map((row): ChartSeries => ({
    name: methodLabel(result, row.method),
    draw: 'line',
    colour: result.methods.findIndex(({ id }) => id === row.method),
    points: stressLine(row, path.days[path.days.length - 1]),
  }));
  const lows = new Map<string, { worst: number; breached: string[] }>();
  for (const { method, episodeList } of rows) {
    for (const { worstStart, worst } of episodeList) {
      lows.set(worstStart, {
        worst,
        breached: [...(lows.get(worstStart)?.breached ?? []), methodLabel(result, method)],
      });
    }
  }
  const marks = [...lows].map(([start, { worst, breached }]): Point => ({
    x: toDay(start),
    y: worst,
    label: `Breached: ${breached.join(', ')}`,
  }));
  const realised = path.days.map((x, at) => ({ x, y: path.factors[at] }));
  return chart(`realised:${horizon}`, {
    title: `${currency}: realised ${horizon}-month factors against the stress lines`,
    x: { label: 'Start of the window', scale: 'date' },
    y: { label: 'Factor (share of value kept)', format: 'factor' },
    series: [
      { name: 'Realised', draw: 'line', colour: 'muted', points: realised },
      ...lines,
      ...(marks.length > 0
        ? [
            {
              name: 'Low of an episode',
              draw: 'points',
              colour: 'danger',
              points: marks,
            } satisfies ChartSeries,
          ]
        : []),
    ],
    caption: 'A window is breached where the realised factor is below a method’s line.',
  });
}

function factorCell({ factor, status, reason, calibrations }: BacktestRow): RichCell {
  const detail = reason ?? undefined;
  if (factor === null) return { value: null, tone: 'muted', notes: reason ? [reason] : [] };
  const notes = [
    status === 'rejected' &&
      calibrations.length > 1 &&
      'The fitted law failed its tests in at least one calibration.',
    calibrations.some((each) => each.factor === null) &&
      'Some calibrations gave no factor, and their windows are left out.',
  ].filter((note) => typeof note === 'string');
  return { value: factor, tone: status === 'rejected' ? 'rejected' : undefined, notes, detail };
}

export function recordTable(result: BacktestResult, rows: readonly BacktestRow[], title: string): TableBlock {
  const several = rows.some(({ calibrations }) => calibrations.length > 1);
  return table('record', {
    title,
    columns: [
      ...NAME_COLUMNS,
      column('factor', several ? 'Mean factor' : 'Factor', 'factor'),
      column('worstRealised', 'Worst realised', 'factor'),
      ...columnsOf({ windows: 'Windows', breaches: 'Breaches', episodes: 'Episodes' }, 'integer'),
      column('timesNominal', 'Times nominal', TIMES_FORMAT),
      column('pinball', PINBALL_LABEL, PINBALL_FORMAT),
    ],
    rows: rows.map((row) => [
      methodLabel(result, row.method),
      row.horizon,
      factorCell(row),
      row.worst,
      row.windows,
      row.breaches,
      row.episodes,
      timesCell(row.timesNominal),
      scaledPinball(row.pinball),
    ]),
  });
}

export interface PlacedEpisode extends Episode {
  row: BacktestRow;
}

/** In order of date. */
export function episodesIn(rows: readonly BacktestRow[]): PlacedEpisode[] {
  return rows
    .flatMap((row) => row.episodeList.map((episode) => ({ ...episode, row })))
    .sort((a, b) => toDay(a.first) - toDay(b.first));
}

export function episodeTable(
  result: BacktestResult,
  episodes: readonly PlacedEpisode[],
  title: string,
): TableBlock {
  return table('episodes', {
    title,
    columns: [
      column('currency', 'Currency'),
      ...NAME_COLUMNS,
      ...columnsOf({ first: 'First', last: 'Last' }, 'date', 'Start of the window'),
      column('breaches', 'Breaches', 'integer'),
      ...columnsOf({ stressFactor: 'Stress factor', worstRealised: 'Worst realised' }, 'factor'),
    ],
    rows: episodes.map(({ row, first, last, breaches, factor, worst }): Cell[] => [
      row.currency,
      methodLabel(result, row.method),
      row.horizon,
      first,
      last,
      breaches,
      factor,
      worst,
    ]),
    caption: 'Breaches whose windows start less than one horizon apart are one episode.',
  });
}

export function calibrationTable(result: BacktestResult, currency: string, horizon: number): TableBlock {
  const rows = rowsOf(result, currency, horizon);
  return table(`calibrations:${horizon}`, {
    title: `${currency}: the ${horizon}-month factor from each calibration`,
    columns: [
      column('calibrated', 'Calibrated to', 'date'),
      ...rows.map(({ method }) => column(method, methodLabel(result, method), 'factor')),
    ],
    rows: rows[0].calibrations.map(({ split }, at) => [
      split,
      ...rows.map(({ calibrations }): RichCell => {
        const { factor, reason, breaches } = calibrations[at];
        if (factor === null) return { value: null, tone: 'muted', notes: reason ? [reason] : [] };
        if (breaches === 0) return { value: factor };
        return { value: factor, tone: 'warning', beside: counted(breaches, 'breach', 'breaches') };
      }),
    ]),
  });
}

export function currencyCoverageTable(
  result: BacktestResult,
  rows: readonly BacktestRow[],
  title: string,
): TableBlock {
  return table(`coverage:${rows[0]?.currency}`, {
    title,
    columns: [...NAME_COLUMNS, column('confidence', 'Confidence', 'confidence'), ...COVERAGE_COLUMNS],
    rows: rows.flatMap(({ method, horizon, coverage }) =>
      coverage.map((tests) => [
        methodLabel(result, method),
        horizon,
        tests.confidence,
        ...coverageCells(tests),
      ]),
    ),
    caption: COVERAGE_KEY,
  });
}
