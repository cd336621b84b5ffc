import { finalCell, workCells } from './cells';
import { cellFinder, type CellPlace, type Grid, type GridCell } from './grid';

/** In the order in which they are applied. */
export const GRID_CAUSES = {
  revisedData: 'Revised data',
  newData: 'New data',
  method: 'Method',
  rules: 'Rules',
  rounding: 'Rounding',
  /** Where a grid comes without its policy or its data, or a step between the two has no factor. */
  unexplained: 'Not split',
} as const;
export type GridCause = keyof typeof GRID_CAUSES;

export interface CellChange extends CellPlace {
  /** Null where that grid has no such cell, or no factor in it. */
  before: number | null;
  after: number | null;
  /** They add up to the change. Null unless both grids have a factor. */
  causes: Record<GridCause, number> | null;
}

export interface GridChange {
  /** The cells that differ. */
  changes: CellChange[];
  /** How many cells either grid has. */
  compared: number;
}

/** The earlier grid's policy after one cause, and those before it, have been applied. */
export type Waypoints = Partial<Record<'revisedData' | 'newData' | 'method', Grid>>;

function unrounded({ policy, models, cells }: Grid): GridCell[] {
  return policy ? workCells({ ...policy, rounding: 0 }, models).map(finalCell) : cells;
}

/** Without every waypoint, nothing is put down to a cause that it may not have. */
export function splitChange(
  before: Grid,
  after: Grid,
  { revisedData, newData, method }: Waypoints = {},
): GridChange {
  const [earlier, later] = [before, after].map(({ cells }) => cellFinder(cells));
  const way =
    revisedData && newData && method
      ? [before, revisedData, newData, method, after].map((grid) => cellFinder(unrounded(grid)))
      : [];
  const places = [...after.cells, ...before.cells.filter((cell) => !later(cell))];
  const changes = places.flatMap(({ currency, side, rating, horizon }): CellChange[] => {
    const place = { currency, side, rating, horizon };
    const [from, to] = [earlier, later].map((find) => find(place)?.factor ?? null);
    if (from === to) return [];
    if (from === null || to === null) return [{ ...place, before: from, after: to, causes: null }];
    const along = way.flatMap((find) => find(place)?.factor ?? []);
    const causes = { revisedData: 0, newData: 0, method: 0, rules: 0, rounding: 0, unexplained: 0 };
    if (along.length === 0 || along.length < way.length) causes.unexplained = to - from;
    else {
      (['revisedData', 'newData', 'method', 'rules'] as const).forEach(
        (cause, at) => (causes[cause] = along[at + 1] - along[at]),
      );
      causes.rounding = to - along[4] - (from - along[0]);
    }
    return [{ ...place, before: from, after: to, causes }];
  });
  return { changes, compared: places.length };
}

export function moveOf({ before, after }: CellChange): number {
  return before === null || after === null ? 0 : after - before;
}

/** The cause with the largest share. */
export function mainCause({ causes }: CellChange): GridCause | null {
  if (!causes) return null;
  return (Object.keys(causes) as GridCause[]).reduce((a, b) =>
    Math.abs(causes[b]) > Math.abs(causes[a]) ? b : a,
  );
}
