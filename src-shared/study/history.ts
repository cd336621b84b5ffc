import { longDate } from '../dates';
import { column, table, type Section } from '../document/blocks';
import { chart, type ChartBlock } from '../document/chart';
import { legibleCharts } from '../document/legible-charts';
import { periodFactors, type StudyContents } from './contents';
import type { PeriodFactors } from './study';

/** With more horizons than these, a report charts only those of them that it has. */
const CHARTED_HORIZONS = [1, 3, 6, 12];

export interface Period extends PeriodFactors {
  name: string;
}

/** The issued periods and then the study's own, in order of date. A later issue for the same date replaces the earlier. */
export function periodsOf(contents: StudyContents): Period[] {
  const current = periodFactors(contents);
  if (!current) return [];
  const all = [...contents.issues, { adopted: current, study: contents.study }].flatMap(
    ({ adopted, study }) =>
      adopted?.basis === current.basis && adopted.last <= current.last
        ? [{ ...adopted, name: study.layout.period.trim() || longDate(adopted.last) }]
        : [],
  );
  return [...new Map(all.map((period) => [period.last, period])).values()].sort((one, other) =>
    one.last.localeCompare(other.last),
  );
}

function factorIn({ factors }: Period, currency: string, horizon: number): number | null {
  return factors.find((cell) => cell.currency === currency && cell.horizon === horizon)?.factor ?? null;
}

export function historyCharts(periods: readonly Period[], horizon: number): ChartBlock[] {
  const currencies = [...new Set(periods.at(-1)?.factors.map(({ currency }) => currency))];
  return legibleCharts(
    chart(`history:${horizon}`, {
      title: `${horizon}-month factor, period by period`,
      x: { label: 'Period', categories: periods.map(({ name }) => name) },
      y: { label: 'Stress factor', format: 'factor' },
      series: currencies.map((currency) => ({
        name: currency,
        draw: 'line-points',
        colour: { currency },
        points: periods.map((period, x) => ({ x, y: factorIn(period, currency, horizon) })),
      })),
    }),
  );
}

/** None before there are two periods. */
export function historySections(periods: readonly Period[]): Section[] {
  if (periods.length < 2) return [];
  const { factors, basis } = periods[periods.length - 1];
  const horizons = [...new Set(factors.map(({ horizon }) => horizon))];
  const usual = horizons.filter((horizon) => CHARTED_HORIZONS.includes(horizon));
  const charted = horizons.length > CHARTED_HORIZONS.length && usual.length > 0 ? usual : horizons;
  const byPeriod = table('by-period', {
    title: 'Adopted factors by period',
    columns: [
      column('currency', 'Currency'),
      column('horizon', 'Horizon (months)', 'integer'),
      ...periods.map(({ name }) => column(`period:${name}`, name, 'factor')),
    ],
    rows: factors.map(({ currency, horizon }) => [
      currency,
      horizon,
      ...periods.map((period) => factorIn(period, currency, horizon)),
    ]),
  });
  return [
    {
      id: 'history',
      title: 'Factors over past periods',
      newPage: true,
      blocks: [
        { type: 'note', text: `The factors of each issued report, overrides included, ${basis}.` },
        ...charted
          .flatMap((horizon) => historyCharts(periods, horizon))
          .map((chart) => ({ ...chart, half: true })),
      ],
    },
    { id: 'history-table', title: 'Factors by period', workbookOnly: true, blocks: [byPeriod] },
  ];
}
