import type { DataSource } from '#shared/rates/series';
import { call } from './bridge';
import { datasets } from './datasets.svelte';
import { methodology } from './methodology.svelte';

/** What follows the rates among a run's sources: the team's own panel of peers, or nothing. */
export function panelSources(
  base: string,
  { panel }: { panel?: string } = { panel: methodology.panelOf(base) },
): DataSource[] {
  return datasets.all.filter(({ name }) => name === panel).map(({ source }) => source);
}

/** The present name of the panel that a run read. */
export async function panelNameOf([, panel]: readonly DataSource[]): Promise<string | undefined> {
  return panel && ((await call('datasets.newest', panel)) ?? panel).name;
}
