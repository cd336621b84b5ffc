import { today } from '#shared/dates';
import { inForceOn, type GridStatus, type StoredGridSummary } from '#shared/grid/record';
import type { Db } from './workspace';
import { actIn, isGridAct, type GridAct, type Signed } from '#shared/signing/statement';
import { actText } from '#shared/grid/present/approval';
import { logAction } from './audit';
import { sealOf } from './run-seals';

const STATUS_AFTER = { submit: 'submitted', approve: 'approved', reject: 'rejected' } as const;

type Row = Omit<StoredGridSummary, 'status' | 'oneSignature'> & {
  act: keyof typeof STATUS_AFTER | null;
  second: number | null;
};

/** Newest first. An approved grid is superseded once another has taken its place, or if it never will be in force. */
export function listGrids(db: Db): StoredGridSummary[] {
  const rows = db
    .prepare<[], Row>(
      `SELECT run AS id, base, cut_off AS cutOff, name, policy_version AS policyVersion, grids.hash, created_at AS createdAt, act, effective,
         second_signature AS second
       FROM grids JOIN runs ON runs.id = run
       LEFT JOIN grid_acts ON grid_acts.id = (SELECT max(id) FROM grid_acts WHERE grid = run)
       ORDER BY run DESC`,
    )
    .all();
  const now = today();
  return rows.map(({ act, second, ...row }) => {
    const { base, effective, id } = row;
    const isSuperseded =
      effective !== null && inForceOn(rows, base, effective > now ? effective : now)?.id !== id;
    const status: GridStatus = isSuperseded ? 'superseded' : act ? STATUS_AFTER[act] : 'draft';
    return { ...row, status, ...(act === 'approve' && !second && { oneSignature: true as const }) };
  });
}

/** Call it in the transaction that stores the run. */
export function insertGrid(
  db: Db,
  grid: Pick<StoredGridSummary, 'id' | 'base' | 'cutOff' | 'name' | 'policyVersion' | 'hash'>,
): void {
  db.prepare('INSERT INTO grids VALUES (:id, :base, :cutOff, :name, :policyVersion, :hash)').run(grid);
}

export interface ActRow extends Pick<GridAct, 'grid' | 'act' | 'effective'> {
  second: number;
  /** JSON of what was signed. */
  record: string;
}

export function actRow({ grid, act, effective, secondSignature, signed }: GridAct): ActRow {
  const { text, signature, publicKey } = signed;
  return {
    grid,
    act,
    effective,
    second: Number(secondSignature),
    record: JSON.stringify({ text, signature, publicKey }),
  };
}

/** Oldest first. */
export function actRows(db: Db): ActRow[] {
  return db
    .prepare<[], ActRow>(
      'SELECT grid, act, effective, second_signature AS second, record FROM grid_acts ORDER BY id',
    )
    .all();
}

/** Oldest first, as they are stored: `verifyLog` checks them. */
export function gridActs(db: Db, id: number): GridAct[] {
  return db
    .prepare<[number], string>(
      'SELECT record FROM grid_acts WHERE grid = ? AND json_valid(record) ORDER BY id',
    )
    .pluck()
    .all(id)
    .map((record) => actIn(JSON.parse(record) as Signed))
    .filter(isGridAct);
}

/** Call it in a transaction. */
export function insertAct(db: Db, act: GridAct): void {
  const { grid, base, signed, fingerprint } = act;
  db.prepare('INSERT INTO grid_acts VALUES (NULL, :grid, :act, :effective, :second, :record)').run(
    actRow(act),
  );
  const detail = `Grid ${grid} against ${base}. ${actText(act)} Key ${fingerprint}.`;
  logAction(db, 'approval', { kind: 'run', id: grid }, detail, { signed, runHash: sealOf(db, grid).hash });
}
