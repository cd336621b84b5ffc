import { today } from '#shared/dates';
import { defaultGrid, gridLabel, type StoredGridSummary } from '#shared/grid/record';
import { grids } from './grids.svelte';

/** The grid that was chosen, if it has this base, or else the one that deals read by default. */
export function gridFor(base: string, chosen?: number | null): StoredGridSummary | undefined {
  return (
    grids.all.find((grid) => grid.id === chosen && grid.base === base) ??
    defaultGrid(grids.all, base, today())
  );
}

export function defaultGridText(base: string): string {
  const grid = gridFor(base);
  return grid ? `Default: ${gridLabel(grid)}` : 'None yet';
}
