import type { Monitoring } from '#shared/analyses/monitor/result';
import type { MonitorQuery } from '#shared/api/monitor';
import { toDay, today, toIso } from '#shared/dates';
import type { Red } from '#shared/grid/monitor';
import { defaultGrid, type StoredGridSummary } from '#shared/grid/record';
import { grids } from './grids.svelte';

export type MonitorView = Monitoring & { reds: Red[] };

const TRIAL_DAYS = 365;

/** The grid that deals and the monitor read for the base on screen. */
export function standingGrid(): StoredGridSummary | undefined {
  return defaultGrid(grids.all, grids.base, today());
}

/** A grid that is not approved has no period of its own, so it is tried on the year before its cut-off. */
export function watchOf({ id, effective, cutOff }: StoredGridSummary): MonitorQuery {
  return { grid: id, since: effective ? undefined : toIso(toDay(cutOff ?? today()) - TRIAL_DAYS) };
}
