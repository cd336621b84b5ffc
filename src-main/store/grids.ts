import type { GridStatus, StoredGridSummary } from '#shared/grid/record';
import type { Db } from './workspace';

const STATUS_AFTER = { submit: 'submitted', approve: 'approved', reject: 'rejected' } as const;

type Row = Omit<StoredGridSummary, 'status'> & { act: keyof typeof STATUS_AFTER | null };

/** Newest first. Of a base's approved grids, all but the one that takes effect last are superseded. */
export function listGrids(db: Db): StoredGridSummary[] {
  const rows = db
    .prepare<[], Row>(
      `SELECT run AS id, base, cut_off AS cutOff, name, policy_version AS policyVersion, grids.hash, created_at AS createdAt, act, effective
       FROM grids JOIN runs ON runs.id = run
       LEFT JOIN grid_acts ON grid_acts.id = (SELECT max(id) FROM grid_acts WHERE grid = run)
       ORDER BY run DESC`,
    )
    .all();
  const approved = rows
    .filter(({ act }) => act === 'approve')
    .sort((a, b) => String(b.effective).localeCompare(String(a.effective)));
  return rows.map(({ act, ...row }) => {
    const isSuperseded = act === 'approve' && approved.find(({ base }) => base === row.base)?.id !== row.id;
    const status: GridStatus = isSuperseded ? 'superseded' : act ? STATUS_AFTER[act] : 'draft';
    return { ...row, status };
  });
}

/** Call it in the transaction that stores the run. */
export function insertGrid(
  db: Db,
  grid: Pick<StoredGridSummary, 'id' | 'base' | 'cutOff' | 'name' | 'policyVersion' | 'hash'>,
): void {
  db.prepare('INSERT INTO grids VALUES (:id, :base, :cutOff, :name, :policyVersion, :hash)').run(grid);
}
