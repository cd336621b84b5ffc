import type { StoredRun } from '#shared/analyses/run';
import { goTo, viewing } from './navigation.svelte';
import { SCREENS, type Screen } from './screens';

/** The screen on which a run of this kind is made. */
export function homeOf({ kind }: StoredRun): Screen | undefined {
  return SCREENS.find(({ shows }) => shows === kind);
}

/** As a view: it changes no setting. */
export function openAtHome(run: StoredRun): void {
  const home = homeOf(run);
  if (!home) return;
  goTo(home.id);
  viewing.run = run;
}
