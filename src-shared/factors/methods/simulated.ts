import type { Compute } from '../../compute';
import { formatValue } from '../../document/format';
import type { DailyLaw } from '../../simulation/law';
import { meetsPrecision } from '../../simulation/precision';
import { simulateQuantiles } from '../../simulation/simulate';
import type { Estimate } from '../result';
import { estimatesOf, streamName } from './estimates';
import type { MethodRequest } from './method';

/** A request's horizons as counts of daily draws, and its confidences as lower-tail probabilities. */
export function quantileGrid({ horizons, confidences, settings }: MethodRequest): {
  days: number[];
  probabilities: number[];
} {
  return {
    days: horizons.map((months) => months * settings.daysPerMonth),
    probabilities: confidences.map((confidence) => 1 - confidence),
  };
}

/** Simulates sums of daily draws from a law. One set of paths serves every horizon and confidence. */
export async function simulatedEstimates(
  request: MethodRequest,
  compute: Compute,
  { method, law, rejection }: { method: string; law: DailyLaw; rejection?: string | null },
): Promise<Estimate[]> {
  const { paths, precision, seed } = request.settings;
  const size = precision === undefined ? { paths } : { precision };
  const order = { law, ...quantileGrid(request), size, seed, stream: streamName(request, method) };
  const cells = await simulateQuantiles(compute, order, request.onProgress);
  return estimatesOf(request, (_horizon, _confidence, row, column) => {
    const cell = cells[row][column];
    const missed = precision !== undefined && column === 0 && !meetsPrecision(cell, precision);
    return {
      factor: Math.exp(cell.quantile),
      low: Math.exp(cell.low),
      high: Math.exp(cell.high),
      paths: cell.paths,
      rejection,
      ...(missed && {
        note: `The precision of ±${formatValue(precision)} was not reached within the limit on paths.`,
      }),
    };
  });
}
