import type { RunSummary } from '../analyses/run';
import { toDay, type IsoDate } from '../dates';
import { windowOf } from '../factors/wording';
import { leadGridOf, leadOf, type Part } from './contents';

const DAYS_IN_A_YEAR = 365;

/** A comparison is of two given runs, whatever the data does. */
export function canRoll({ kind, sources }: RunSummary): boolean {
  return sources.length > 0 && kind !== 'change';
}

/** The parts that rolling forward leaves alone. Unless told otherwise, a window that ends over a year before the study's is meant to. */
export function pinnedKeys(parts: Part[]): string[] {
  const lead = leadOf({ parts });
  const last = lead ? windowOf(lead.result).last : leadGridOf({ parts })?.result.cutOff;
  return parts.flatMap(({ key, run, pinned }) => {
    const { to } = run.options as { to?: IsoDate };
    const isHistoric = to && last && toDay(last) - toDay(to) > DAYS_IN_A_YEAR;
    return canRoll(run) && (pinned ?? isHistoric) ? [key] : [];
  });
}
