import type { DataSource } from '#shared/rates/series';
import { call } from './bridge';
import { datasets } from './datasets.svelte';
import { methodology } from './methodology.svelte';

/** What follows the rates among a run's sources: the team's own panel of peers, or nothing. */
export function panelSources(base: string): DataSource[] {
  return datasets.all.filter(({ name }) => name === methodology.panelOf(base)).map(({ source }) => source);
}

/** Goes to the panel that a run read, in its newest version. */
export async function choosePanelOf(base: string, [, panel]: readonly DataSource[]): Promise<void> {
  methodology.choosePanel(base, panel && ((await call('datasets.newest', panel)) ?? panel).name);
}
