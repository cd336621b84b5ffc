import { toIso } from '../../dates';
import { CALENDAR_DAYS_PER_MONTH } from '../../rates/returns';
import type { Episode } from './result';
import type { TestWindow } from './windows';

/** A window with the stress factor that was in force when it started. */
export interface StressedWindow extends TestWindow {
  factor: number;
}

export function isBreach({ realised, factor }: StressedWindow): boolean {
  return realised < factor;
}

/** Its mean is least at the true quantile, so it charges for harshness as well as for breaches. */
export function pinballLoss(window: StressedWindow, confidence: number): number {
  return (1 - confidence - Number(isBreach(window))) * (window.realised - window.factor);
}

export function episodesOf(windows: readonly StressedWindow[], months: number): Episode[] {
  const groups: StressedWindow[][] = [];
  let previous = -Infinity;
  for (const breach of windows.filter(isBreach)) {
    if (breach.start - previous < CALENDAR_DAYS_PER_MONTH * months) groups[groups.length - 1].push(breach);
    else groups.push([breach]);
    previous = breach.start;
  }
  return groups.map((group) => {
    const worst = group.reduce((lowest, breach) => (breach.realised < lowest.realised ? breach : lowest));
    return {
      first: toIso(group[0].start),
      last: toIso(group[group.length - 1].start),
      breaches: group.length,
      worst: worst.realised,
      worstStart: toIso(worst.start),
      factor: worst.factor,
    };
  });
}
