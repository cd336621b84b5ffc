import type { StoredRun } from '#shared/analyses/run';
import { goTo } from './navigation.svelte';
import { SCREENS, type Screen } from './screens';

/** The screen on which a run of this kind is made. */
export function homeOf({ kind }: StoredRun): Screen | undefined {
  return SCREENS.find(({ opens }) => opens?.[kind]);
}

export async function openAtHome(run: StoredRun): Promise<void> {
  const home = homeOf(run);
  await home?.opens?.[run.kind](run);
  if (home) goTo(home.id);
}
