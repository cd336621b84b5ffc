import type { Run } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import { asChecks, bigMoves } from '#shared/grid/checks';
import type { Grid } from '#shared/grid/grid';
import { cellsText } from '#shared/grid/published';
import type { GridDigests, GridRecord, StoredGrid, StoredGridSummary } from '#shared/grid/record';
import type { DataSource } from '#shared/rates/series';
import { gridActs, insertGrid, listGrids } from '../../store/grids';
import { loadRun, saveRun } from '../../store/runs';
import { inTransaction, type Db } from '../../store/workspace';
import { sha256 } from '../../signing/digest';
import { submissionOf } from '#shared/grid/approval';

export type GridRun = Run<unknown, Grid>;

/** With the keys in order, so that the digest depends on what a policy says, not on how it was typed. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}

export function digestsOf(grid: Grid, sources: readonly Pick<DataSource, 'hash'>[]): GridDigests {
  return {
    cells: sha256(cellsText(grid)),
    policy: sha256(canonical(grid.policy)),
    data: sha256(canonical({ cutOff: grid.cutOff, sources: sources.map(({ hash }) => hash) })),
  };
}

export function gridHash({ cells, policy, data }: GridDigests): string {
  return sha256(`${cells}\n${policy}\n${data}\n`);
}

/** A grid that is not in the workspace, or not yet. */
export function looseGrid(grid: Grid, sources: DataSource[], known: Partial<GridRecord> = {}): GridRecord {
  const { base, cutOff } = grid;
  const digests = digestsOf(grid, sources);
  const standing = {
    id: null,
    status: 'draft',
    effective: null,
    name: null,
    policyVersion: null,
    createdAt: new Date().toISOString(),
  } as const;
  return {
    ...standing,
    base,
    cutOff,
    grid,
    sources,
    digests,
    hash: gridHash(digests),
    waived: [],
    acts: [],
    ...known,
  };
}

/** The grid that was approved last before this one was built. */
export function approvedBefore(
  grids: readonly StoredGridSummary[],
  { id, base }: StoredGridSummary,
): StoredGridSummary | undefined {
  return grids.find((other) => other.base === base && other.id < id && other.effective !== null);
}

/** Refuses a grid that no longer matches its hash. Its checks gain those that depend on the workspace's other grids. */
export function openGrid(db: Db, id: number): StoredGrid {
  const grids = listGrids(db);
  const summary = grids.find((each) => each.id === id);
  if (!summary) throw new InputError(`This workspace has no grid ${id}.`);
  const { result, sources } = loadRun<unknown, Grid>(db, id);
  const digests = digestsOf(result, sources);
  if (gridHash(digests) !== summary.hash || result.base !== summary.base) {
    throw new InputError(
      `Grid ${id} no longer matches its hash: it was altered outside Tailmark, or is damaged. Restore a backup.`,
    );
  }
  const acts = gridActs(db, id);
  const approved = approvedBefore(grids, summary);
  const moves = approved ? bigMoves(result, loadRun<unknown, Grid>(db, approved.id).result, approved.id) : [];
  return {
    ...summary,
    grid: { ...result, checks: asChecks([...result.checks, ...moves]) },
    digests,
    sources,
    acts,
    waived: submissionOf(acts)?.waivers.map(({ code }) => code) ?? [],
  };
}

/** The run and its place among the grids, or neither. */
export function storeGrid(
  db: Db,
  run: GridRun,
  origin: Partial<Pick<GridRecord, 'name' | 'policyVersion'>>,
): StoredGrid {
  const { base, cutOff, hash, name, policyVersion } = looseGrid(run.result, run.sources, origin);
  return inTransaction(db, () => {
    const { id } = saveRun(db, run);
    insertGrid(db, { id, base, cutOff, name, policyVersion, hash });
    return openGrid(db, id);
  });
}
