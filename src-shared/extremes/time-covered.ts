import type { Day } from '../dates';
import { median } from '../math/statistics';

export const DAYS_PER_YEAR = 365.25;

/** The last day observed before a gap, and the first after it. */
export type Gap = [from: Day, to: Day];

export interface TimeCovered {
  years: number;
  gaps: number;
  gapYears: number;
}

/** In a regular series, at least this share of the steps are the usual one. */
const USUAL_STEPS = 0.8;
/** Months and business-day month ends differ by this much. */
const STEP_SLACK = 0.15;
const LONG_WEEKEND = 4;

/** Whether distinct, ascending dates keep to a schedule, as quotes and gauges do and a list of events does not. */
export function isRegular(days: Int32Array): boolean {
  const steps = days.subarray(1).map((day, at) => day - days[at]);
  if (steps.length === 0) return false;
  const usual = median(Float64Array.from(steps));
  const isUsual = (step: number, at: number): boolean => {
    // Day 0 is a Thursday.
    const endsWeekend = step <= LONG_WEEKEND && (days[at + 1] + 3) % 7 === 0;
    return Math.abs(step - usual) <= STEP_SLACK * usual || (usual === 1 && endsWeekend);
  };
  return steps.filter(isUsual).length >= USUAL_STEPS * steps.length;
}

export function gapsIn(days: Int32Array, longestStep: number): Gap[] {
  const gaps: Gap[] = [];
  for (let at = 1; at < days.length; at++) {
    if (days[at] - days[at - 1] > longestStep) gaps.push([days[at - 1], days[at]]);
  }
  return gaps;
}

/** The mean step is added for each stretch, so that ten yearly values make ten years. Null for a single date. */
export function timeCovered(days: Int32Array, gaps: readonly Gap[]): TimeCovered | null {
  const span = days[days.length - 1] - days[0];
  const missing = gaps.reduce((sum, [from, to]) => sum + to - from, 0);
  if (span <= missing) return null;
  const step = (span - missing) / Math.max(1, days.length - 1 - gaps.length);
  return {
    years: (step * days.length) / DAYS_PER_YEAR,
    gaps: gaps.length,
    gapYears: Math.max(0, missing - step * gaps.length) / DAYS_PER_YEAR,
  };
}
