import { longDate, type IsoDate } from '../dates';
import type { DataSource } from '../rates/series';
import type { Grid } from './grid';
import type { GridAct } from '../signing/statement';

export const GRID_STATUSES = ['draft', 'submitted', 'approved', 'rejected', 'superseded'] as const;
export type GridStatus = (typeof GRID_STATUSES)[number];

/** SHA-256 digests, in hex. The grid's hash is that of the three, a line each. */
export interface GridDigests {
  cells: string;
  policy: string;
  data: string;
}

export interface GridSummary {
  /** The number of its run. Null for a grid that is not in the workspace. */
  id: number | null;
  base: string;
  status: GridStatus;
  /** Set once it is approved. */
  effective: IsoDate | null;
  /** Set where it was approved with the second signature switched off. */
  oneSignature?: true;
  hash: string;
  cutOff: IsoDate | null;
  /** An imported table's own name. Null for a grid that was built from a policy. */
  name: string | null;
  /** The version of the workspace's policy that it was built from. */
  policyVersion: number | null;
  createdAt: string;
}

export type StoredGridSummary = GridSummary & { id: number };

/** A grid, and where it stands. */
export interface GridRecord extends GridSummary {
  grid: Grid;
  digests: GridDigests;
  sources: DataSource[];
  /** Its submission, then its approval or rejection. */
  acts: GridAct[];
  /** The codes of the checks that a person has waived. */
  waived: string[];
}

export type StoredGrid = GridRecord & { id: number };

/** `Grid 12`, or an imported table's name. */
export function gridName({ id, name }: Pick<GridSummary, 'id' | 'name'>): string {
  if (name !== null) return id === null ? name : `${name} (grid ${id})`;
  return id === null ? 'A grid that is not stored' : `Grid ${id}`;
}

/** The approved grid that was in force on a date. Of two with one effective date, the later grid. */
export function inForceOn<Summary extends Pick<GridSummary, 'id' | 'base' | 'effective'>>(
  grids: readonly Summary[],
  base: string,
  date: IsoDate,
): Summary | undefined {
  return grids
    .filter((grid) => grid.base === base && grid.effective !== null && grid.effective <= date)
    .sort((a, b) => String(a.effective).localeCompare(String(b.effective)) || Number(a.id) - Number(b.id))
    .at(-1);
}

/** The approved grid that takes effect last, which is the one that a new grid would replace. */
export function lastApproved<Summary extends GridSummary>(
  grids: readonly Summary[],
  base: string,
): Summary | undefined {
  return inForceOn(grids, base, '9999-12-31');
}

/** The newest grid that was built from a policy, whatever has become of it. `grids` are newest first. */
export function latestBuilt<Summary extends GridSummary>(
  grids: readonly Summary[],
  base: string,
): Summary | undefined {
  return grids.find((grid) => grid.base === base && grid.name === null);
}

/** What a new deal reads: the grid in force, or one that is approved for a later date, or else the latest draft. */
export function defaultGrid<Summary extends GridSummary>(
  grids: readonly Summary[],
  base: string,
  today: IsoDate,
): Summary | undefined {
  const usable = grids.filter((grid) => grid.base === base && grid.status !== 'rejected');
  return (
    inForceOn(usable, base, today) ??
    usable.findLast(({ status }) => status === 'approved') ??
    latestBuilt(usable, base)
  );
}

/** `Grid 12 (approved, effective 1 January 2026)`: how a grid is named beside figures that rest on it. */
export function gridLabel(
  grid: Pick<GridSummary, 'id' | 'name' | 'status' | 'effective' | 'oneSignature'>,
): string {
  const { id, name, status, effective, oneSignature } = grid;
  const standing = [
    name !== null && id !== null && `grid ${id}`,
    status,
    effective && `effective ${longDate(effective)}`,
    oneSignature && 'with the second signature switched off',
  ];
  return `${name ?? gridName(grid)} (${standing.filter(Boolean).join(', ')})`;
}
