import { toIso, type Day } from '../../dates';
import { extremeIndices } from '../../document/thin';
import { about, warning, type Warning } from '../../document/warnings/warning';
import { findingsOf, suspectWarnings } from '../../rates/findings';
import { MAX_GAP_DAYS } from '../../rates/returns';
import { pairName, type RateSeries, type Side } from '../../rates/series';
import { monthsText } from '../../factors/wording';
import type { Subject } from '../../factors/scope';
import type { Calibrated } from './calibrate';
import type { BacktestOptions } from './options';
import type { RealisedPath, TestedMethod } from './result';
import { scheduleOf, type Period } from './schedule';
import { scoreOf, type Score } from './score';
import { testWindows, type TestWindow } from './windows';
import { anchoredPegWarnings } from '../../peers/anchors';
import type { Panel } from '../../peers/panel';

const POINTS_PER_PATH = 400;

/** What one currency will be tested on. It is known before anything is fitted. */
export interface Plan extends Subject {
  periods: Period[];
  /** Horizons that have at least one window. */
  testable: number[];
  /** Why the other horizons have none. */
  obstacle: string | null;
  warnings: Warning[];
}

export interface CurrencyTest {
  currency: string;
  scores: Score[];
  realised: RealisedPath[];
  /** The start and end of the first and last window of each horizon. */
  ends: Day[];
}

function windowsByPeriod(
  series: RateSeries,
  periods: readonly Period[],
  side: Side,
  horizon: number,
): TestWindow[][] {
  const windows = testWindows(series, side, horizon);
  return periods.map(({ split, until }) => windows.filter(({ start }) => start > split && start <= until));
}

export function planOf(subject: Subject, options: BacktestOptions, dataEnd: Day, panel: Panel): Plan {
  const { series } = subject;
  const { periods, warnings } = scheduleOf(subject, options, dataEnd);
  const testable = options.horizons.filter((horizon) =>
    windowsByPeriod(series, periods, options.side, horizon).some((windows) => windows.length > 0),
  );
  const untestable = options.horizons.filter((horizon) => !testable.includes(horizon));
  let obstacle = periods.length === 0 ? warnings[0].message : null;
  if (!obstacle && untestable.length > 0) {
    const values = { pair: pairName(series), months: monthsText(untestable), split: toIso(periods[0].split) };
    const lack = warning('no-windows', values);
    warnings.push(lack);
    obstacle = lack.message;
  }
  warnings.push(
    ...periods.flatMap(({ split }) => anchoredPegWarnings({ ...subject, cutOff: split }, panel)).slice(0, 1),
  );
  if (periods.length > 0) warnings.push(...suspectWarnings(series, findingsOf(series), true));
  return { ...subject, periods, testable, obstacle, warnings: about(series.currency, warnings) };
}

function realisedPath(windows: readonly TestWindow[], horizon: number): RealisedPath {
  const path: RealisedPath = { horizon, days: [], factors: [] };
  const kept = new Set(
    extremeIndices(
      windows.map(({ realised }) => realised),
      POINTS_PER_PATH,
    ),
  );
  windows.forEach(({ start, realised }, at) => {
    if (at > 0 && start - windows[at - 1].start > MAX_GAP_DAYS) {
      path.days.push(start - 1);
      path.factors.push(null);
    }
    if (!kept.has(at)) return;
    path.days.push(start);
    path.factors.push(realised);
  });
  return path;
}

export function testCurrency(
  { series, periods, testable, obstacle }: Plan,
  calibrations: readonly Calibrated[],
  {
    options,
    confidences,
    methods,
  }: { options: BacktestOptions; confidences: number[]; methods: TestedMethod[] },
): CurrencyTest {
  const { currency } = series;
  const test: CurrencyTest = { currency, scores: [], realised: [], ends: [] };
  for (const horizon of options.horizons) {
    const windows = windowsByPeriod(series, periods, options.side, horizon);
    const trial = {
      currency,
      horizon,
      calibrations,
      windows,
      confidences,
      obstacle: testable.includes(horizon) ? null : obstacle,
    };
    test.scores.push(...methods.map(({ id }) => scoreOf(trial, id)));
    const all = windows.flat();
    if (all.length === 0) continue;
    test.realised.push(realisedPath(all, horizon));
    test.ends.push(all[0].start, all[all.length - 1].end);
  }
  return test;
}
