import { formatValue } from '../../document/format';
import type { Outcome } from '../../errors';
import { quantile } from '../../math/statistics';

/** Consecutive ranges of sample numbers, each the work of one task. Each sample has its own random stream. */
export function batchesOf(resamples: number, size: number): { from: number; to: number }[] {
  return Array.from({ length: Math.ceil(resamples / size) }, (_, batch) => ({
    from: batch * size,
    to: Math.min(resamples, (batch + 1) * size),
  }));
}

export interface BootstrapInterval {
  ends?: [number, number];
  note?: string;
}

/** The middle 95% of what the samples gave. Those with no fit are left out, and owned up to where they matter. */
export function percentileInterval(samples: readonly Outcome<number>[]): BootstrapInterval {
  const values = samples.flatMap((sample) => (sample.ok ? [sample.value] : []));
  const failed = 1 - values.length / samples.length;
  if (failed > 0.5) return { note: 'No bootstrap interval: most of the bootstrap samples have no fit.' };
  const ends: [number, number] = [quantile(values, 0.025), quantile(values, 0.975)];
  if (failed <= 0.05) return { ends };
  const share = formatValue(failed, { percentDecimals: 0 });
  return { ends, note: `The bootstrap interval leaves out the ${share} of samples that have no fit.` };
}

/** Waits for all of them, and tells what share has ended. */
export function allReporting<Value>(
  parts: Promise<Value>[],
  onProgress?: (done: number) => void,
): Promise<Value[]> {
  let ended = 0;
  return Promise.all(parts.map((part) => part.finally(() => onProgress?.(++ended / parts.length))));
}
