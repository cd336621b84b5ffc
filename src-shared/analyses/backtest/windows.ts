import type { Day } from '../../dates';
import { CALENDAR_DAYS_PER_MONTH, logChange, MAX_GAP_DAYS } from '../../rates/returns';
import type { RateSeries, Side } from '../../rates/series';

export interface TestWindow {
  start: Day;
  end: Day;
  /** The share of the value that was left at the end. */
  realised: number;
}

/** One window for each quote, where a quote close enough to `months` later exists. */
export function testWindows({ days, rates }: RateSeries, side: Side, months: number): TestWindow[] {
  const windows: TestWindow[] = [];
  let end = 0;
  for (let start = 0; start < days.length; start++) {
    const target = days[start] + CALENDAR_DAYS_PER_MONTH * months;
    if (target > days[days.length - 1]) break;
    while (days[end + 1] <= target) end++;
    if (target - days[end] > MAX_GAP_DAYS) continue;
    const realised = Math.exp(logChange(rates[start], rates[end], side));
    windows.push({ start: days[start], end: days[end], realised });
  }
  return windows;
}

/** The first window, then each time the first that starts once the one before has ended. */
export function withoutOverlap<Window extends TestWindow>(windows: readonly Window[]): Window[] {
  const kept: Window[] = [];
  for (const window of windows) {
    if (kept.length === 0 || window.start >= kept[kept.length - 1].end) kept.push(window);
  }
  return kept;
}
