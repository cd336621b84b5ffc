import type { GridTable } from '#shared/grid/grid';
import type { RuleScope } from '#shared/grid/rules';
import type { Side } from '#shared/rates/series';

/** A place in the table on screen. Row -1 is the headings, and column -1 the currencies' names. */
export interface Spot {
  row: number;
  column: number;
}

/** From where it began to where it ends, as in a spreadsheet. A heading stands for its whole row or column. */
export interface Selection {
  anchor: Spot;
  focus: Spot;
}

function spans({ anchor, focus }: Selection, axis: keyof Spot, at: number): boolean {
  const ends = [anchor[axis], focus[axis]];
  return ends.includes(-1) || (at >= Math.min(...ends) && at <= Math.max(...ends));
}

export function isSelected(selection: Selection, { row, column }: Spot): boolean {
  return spans(selection, 'row', row) && spans(selection, 'column', column);
}

/** Currencies chosen by their names stand for all their cells. Anything else is of the side and rating on screen. */
export function selectedScope(
  selection: Selection,
  { currencies, horizons }: GridTable,
  side: Side,
  rating: string,
): RuleScope {
  const [allRows, allColumns] = (['row', 'column'] as const).map(
    (axis) => selection.anchor[axis] < 0 || selection.focus[axis] < 0,
  );
  const rows = allRows ? undefined : currencies.filter((_, at) => spans(selection, 'row', at));
  if (allColumns) return rows ? { currencies: rows } : { ratings: [rating] };
  return {
    currencies: rows,
    sides: [side],
    ratings: [rating],
    horizons: horizons.filter((_, at) => spans(selection, 'column', at)),
  };
}

/** Where a key leads from a spot. Undefined for a key that is no move. */
export function spotAfter(
  key: string,
  { row, column }: Spot,
  { currencies, horizons }: GridTable,
): Spot | undefined {
  const moves: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
  };
  if (!Object.hasOwn(moves, key)) return undefined;
  const within = (at: number, length: number): number => Math.max(-1, Math.min(length - 1, at));
  return {
    row: within(row + moves[key][0], currencies.length),
    column: within(column + moves[key][1], horizons.length),
  };
}
