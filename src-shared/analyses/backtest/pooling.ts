import { mean, sum } from '../../math/statistics';
import { coverageOf } from '../../inference/coverage';
import type { BacktestRow, PooledCoverage, PooledRow, YearRow } from './result';
import type { Score } from './score';
import { timesNominal } from '../../factors/evidence/track-record';

export type Totals = Omit<PooledRow, 'method' | 'untested'>;

/** Every window counts once in the pinball loss, and every calibration and horizon once in the mean factor. */
export function totalsOf(rows: readonly BacktestRow[], confidence: number): Totals {
  const total = (of: (row: BacktestRow) => number): number => sum(rows.map(of));
  const counts = { windows: total((row) => row.windows), breaches: total((row) => row.breaches) };
  const factors = rows.flatMap(({ calibrations }) => calibrations.flatMap(({ factor }) => factor ?? []));
  const tested = counts.windows > 0;
  return {
    ...counts,
    episodes: total((row) => row.episodes),
    timesNominal: tested ? timesNominal(counts, confidence) : null,
    pinball: tested ? total(({ pinball, windows }) => (pinball ?? 0) * windows) / counts.windows : null,
    meanFactor: factors.length > 0 ? mean(factors) : null,
  };
}

export interface Pooled {
  row: PooledRow;
  coverage: PooledCoverage[];
  years: YearRow[];
}

/** One method over all currencies. Horizons are tested apart, since their windows cover the same days. */
export function poolMethod(
  method: string,
  everyScore: readonly Score[],
  horizons: readonly number[],
  confidences: readonly number[],
): Pooled {
  const scores = everyScore.filter(({ row }) => row.method === method);
  const totals = totalsOf(
    scores.map(({ row }) => row),
    confidences[0],
  );
  const coverage = horizons.flatMap((horizon) =>
    confidences.flatMap((confidence, at) => {
      const own = scores.filter(({ row }) => row.horizon === horizon);
      const tests = coverageOf(
        own.map(({ sequences }) => sequences[at]),
        confidence,
      );
      return tests ? [{ method, horizon, ...tests }] : [];
    }),
  );
  const years = new Map<number, YearRow>();
  for (const { year, windows, breaches } of scores.flatMap((score) => score.years)) {
    const before = years.get(year) ?? { windows: 0, breaches: 0 };
    years.set(year, {
      method,
      year,
      windows: before.windows + windows,
      breaches: before.breaches + breaches,
    });
  }
  return {
    row: { method, ...totals, untested: sum(scores.map(({ untested }) => untested)) },
    coverage,
    years: [...years.values()].sort((a, b) => a.year - b.year),
  };
}
