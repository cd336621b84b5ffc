import type { Outcome } from '../errors';

export const MAX_HORIZON = 60;

/** Ascending horizons, in runs of consecutive ones. */
export function runsOf(horizons: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const horizon of horizons) {
    const run = runs.at(-1);
    if (run?.at(-1) === horizon - 1) run.push(horizon);
    else runs.push([horizon]);
  }
  return runs;
}

/** Reads `1-12`, `1,3,6` or `1-3, 6`. */
export function readHorizons(text: string): Outcome<number[]> {
  const horizons = new Set<number>();
  for (const part of text.split(',')) {
    const [, from, to = from] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && last >= first && last <= MAX_HORIZON)) {
      return { ok: false, reason: `Give whole months from 1 to ${MAX_HORIZON}, as 1-12 or 1,3,6.` };
    }
    for (let horizon = first; horizon <= last; horizon++) horizons.add(horizon);
  }
  return { ok: true, value: [...horizons].sort((a, b) => a - b) };
}

export function writeHorizons(horizons: readonly number[] = []): string {
  return runsOf(horizons)
    .flatMap((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.map(String)))
    .join(', ');
}
