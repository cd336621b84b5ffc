import type { Task } from '../../compute';
import { toIso } from '../../dates';
import { warning, type Warning } from '../../document/warnings/warning';
import { attempt, Unavailable, type Outcome } from '../../errors';
import { SIGNIFICANCE } from '../../inference/fit-result';
import { constantSpreadTest, rankTrendTest, sameLawTest } from '../../inference/stationarity';
import { autocorrelations, ljungBox } from '../../math/autocorrelation';
import { randomStream } from '../../math/random';
import { mean, sorted, standardDeviation } from '../../math/statistics';
import { CHECK_LABELS } from '../../tails/labels';
import type { DatedCheck, DatedChecks } from '../../tails/result';
import { requireSpread } from '../../tails/usable';

const LEAST_CHECKED = 20;
const MOST_LAGS = 20;
/** A longer sample is thinned evenly for the shuffles. */
const MOST_SHUFFLED = 20_000;

interface ChecksInput {
  values: Float64Array;
  days: Int32Array;
  seed: number;
}

function windowFor(count: number): number {
  return Math.max(5, Math.round(Math.sqrt(count)));
}

function check({ values, days, seed }: ChecksInput): DatedChecks {
  const n = values.length;
  if (n < LEAST_CHECKED) throw new Unavailable(`The checks need ${LEAST_CHECKED} values, and have ${n}.`);
  requireSpread(sorted(values));
  const [centre, spread] = [mean(values), standardDeviation(values)];
  const squares = values.map((value) => ((value - centre) / spread) ** 2);
  const [lags, window, half] = [Math.min(MOST_LAGS, Math.floor(n / 5)), windowFor(n), n >> 1];
  const thinned = values.filter((_, at) => at % Math.ceil(n / MOST_SHUFFLED) === 0);
  const ofSquares = attempt(() => autocorrelations(squares, lags));
  return {
    lags,
    window,
    splitDate: toIso(days[half - 1]),
    tests: {
      values: attempt(() => ljungBox(values, lags)),
      squares: attempt(() => ljungBox(squares, lags)),
      level: attempt(() => rankTrendTest(values)),
      spread: attempt(() =>
        constantSpreadTest(thinned, windowFor(thinned.length), randomStream(seed, 'constant spread')),
      ),
      halves: attempt(() => sameLawTest(values.subarray(0, half), values.subarray(half))),
    },
    correlations: { values: autocorrelations(values, lags), squares: ofSquares.ok ? ofSquares.value : [] },
    stretches: Array.from({ length: Math.floor(n / window) }, (_, at) => {
      const end = (n % window) + (at + 1) * window;
      const stretch = values.subarray(end - window, end);
      return { date: toIso(days[end - 1]), mean: mean(stretch), sd: standardDeviation(stretch) };
    }),
  };
}

export const checksTask: Task<ChecksInput, Outcome<DatedChecks>> = {
  name: 'tail-dated-checks',
  cached: true,
  run: (input) => attempt(() => check(input)),
};

/** The 5% is shared among the checks behind each warning, so that sound samples are seldom warned of. */
export function checkWarnings({ tests }: DatedChecks): Warning[] {
  const warned = (code: 'dependent' | 'not-stationary', checks: DatedCheck[]): Warning[] => {
    const failed = checks.filter(
      (name) => tests[name].ok && tests[name].value.p < SIGNIFICANCE / checks.length,
    );
    return failed.length > 0 ? [warning(code, { failed: failed.map((name) => CHECK_LABELS[name]) })] : [];
  };
  return [
    ...warned('dependent', ['values', 'squares']),
    ...warned('not-stationary', ['level', 'spread', 'halves']),
  ];
}
