import { calendarOf, dayOf, longDate, toIso } from '../../dates';
import { counted } from '../../document/format';
import { extent, mean } from '../../math/statistics';
import type { Estimate } from '../../factors/result';
import { episodesOf, isBreach, pinballLoss, type StressedWindow } from './breaches';
import type { Calibrated } from './calibrate';
import { coverageOf } from '../../inference/coverage';
import type { BacktestRow, Calibration, YearRow } from './result';
import { timesNominal } from '../../factors/evidence/track-record';
import { withoutOverlap, type TestWindow } from './windows';

/** One currency and horizon: what every method is held against. */
export interface Trial {
  currency: string;
  horizon: number;
  calibrations: readonly Calibrated[];
  /** Those that start while each calibration is in force. */
  windows: readonly TestWindow[][];
  /** The run's own first. */
  confidences: readonly number[];
  /** Why there is no calibration, or no window. */
  obstacle: string | null;
}

export interface Score {
  row: BacktestRow;
  /** For each confidence, which of the windows that do not overlap were breached. */
  sequences: boolean[][];
  years: YearRow[];
  /** Windows for which the method had no factor. */
  untested: number;
}

function estimateIn(
  { estimates }: Calibrated,
  method: string,
  horizon: number,
  confidence: number,
): Estimate {
  return estimates.get(method)!.find((each) => each.horizon === horizon && each.confidence === confidence)!;
}

function stressed(windows: readonly TestWindow[], { factor }: Estimate): StressedWindow[] {
  return factor === null ? [] : windows.map(({ start, end, realised }) => ({ start, end, realised, factor }));
}

function yearsOf(windows: readonly StressedWindow[], method: string): YearRow[] {
  const years: YearRow[] = [];
  let nextYear = -Infinity;
  for (const window of windows) {
    if (window.start >= nextYear) {
      const { year } = calendarOf(window.start);
      years.push({ method, year, windows: 0, breaches: 0 });
      nextYear = dayOf(year + 1, 1, 1)!;
    }
    years[years.length - 1].windows++;
    years[years.length - 1].breaches += Number(isBreach(window));
  }
  return years;
}

/** Missing factors matter most, since they leave windows untested. */
function reasonOf(calibrations: readonly Calibration[]): string | null {
  const missing = calibrations.filter(({ status }) => status === 'unavailable');
  const flagged = missing.length > 0 ? missing : calibrations.filter(({ status }) => status === 'rejected');
  if (flagged.length === 0) return null;
  const [{ split, reason }] = flagged;
  if (calibrations.length === 1) return reason;
  const share = `${flagged.length} of ${counted(calibrations.length, 'calibration')}`;
  return `${missing.length > 0 ? 'No factor' : 'Rejected'} in ${share}, first on ${longDate(split)}. ${reason}`;
}

export function scoreOf(trial: Trial, method: string): Score {
  const { currency, horizon, confidences, obstacle } = trial;
  const estimatesAt = (confidence: number): Estimate[] =>
    trial.calibrations.map((each) => estimateIn(each, method, horizon, confidence));
  const estimates = estimatesAt(confidences[0]);
  const byCalibration = estimates.map((estimate, at) => stressed(trial.windows[at], estimate));
  const windows = byCalibration.flat();
  const calibrations = estimates.map(({ factor, status, reason }, at): Calibration => ({
    split: toIso(trial.calibrations[at].split),
    factor,
    status,
    reason,
    windows: byCalibration[at].length,
    breaches: byCalibration[at].filter(isBreach).length,
  }));

  const all = trial.windows.flat();
  const apart = new Set(withoutOverlap(all));
  const spaced = trial.windows.map((own) => own.filter((window) => apart.has(window)));
  const sequences = confidences.map((confidence) =>
    estimatesAt(confidence).flatMap((estimate, at) => stressed(spaced[at], estimate).map(isBreach)),
  );

  const factors = estimates.flatMap(({ factor }) => factor ?? []);
  const rejected = estimates.some(({ status }) => status === 'rejected');
  const episodeList = episodesOf(windows, horizon);
  const counts = { windows: windows.length, breaches: windows.filter(isBreach).length };
  const tested = windows.length > 0;
  const row: BacktestRow = {
    currency,
    horizon,
    method,
    factor: factors.length > 0 ? mean(factors) : null,
    ...counts,
    episodes: episodeList.length,
    worst: tested ? extent(windows.map(({ realised }) => realised))[0] : null,
    timesNominal: tested ? timesNominal(counts, confidences[0]) : null,
    pinball: tested ? mean(windows.map((window) => pinballLoss(window, confidences[0]))) : null,
    status: factors.length === 0 ? 'unavailable' : rejected ? 'rejected' : 'ok',
    reason: [obstacle, reasonOf(calibrations)].filter(Boolean).join(' ') || null,
    calibrations,
    episodeList,
    coverage: confidences.flatMap((confidence, at) => coverageOf([sequences[at]], confidence) ?? []),
  };
  return { row, sequences, years: yearsOf(windows, method), untested: all.length - windows.length };
}
