import { randomUUID } from 'node:crypto';
import { decideGrid, submitGrid } from '#main/services/approval/acts';
import { storeDeals } from '#main/services/book/import';
import type { Services } from '#main/services/context';
import { buildDraft } from '#main/services/grids/build';
import { changePolicy } from '#main/services/grids/policy';
import { addVersion, createDataset } from '#main/store/datasets';
import { enrol } from '#main/store/team';
import { logAction } from '#main/store/audit';
import { inTransaction, type Db } from '#main/store/workspace';
import { dealSchema } from '#shared/deals/deal';
import { parsePolicy } from '#shared/grid/policy';
import { dealOf } from '#testing/book';
import { poolHere } from '#testing/pool-here';
import { seriesOfChanges } from '#testing/rates';
import { madeUpSigner, WAIVERS } from '#testing/team';

const DATASET = 1;

const servicesOn = (db: Db) => ({ db, pool: poolHere() }) as Services;

function importRates(db: Db) {
  const changes = Array.from({ length: 1200 }, () => 0.02 * (Math.random() - 0.5));
  const snapshot = { series: [seriesOfChanges('USD', changes)], adjustments: [] };
  inTransaction(db, () => {
    addVersion(db, DATASET, snapshot, { kind: 'sample', summary: 'Made up' });
    logAction(db, 'dataset', { kind: 'dataset', id: DATASET }, 'Made up');
  });
}

function savePolicy(db: Db) {
  const policy = parsePolicy({ method: 'historical', methodReason: randomUUID(), horizons: [1, 3] });
  return changePolicy(servicesOn(db), policy, 'A soak run');
}

export function startQuarter(db: Db): Db {
  createDataset(db, 'Rates');
  importRates(db);
  savePolicy(db);
  return db;
}

function prepareGrid(db: Db) {
  // The same policy and rates would give the stored draft again.
  savePolicy(db);
  return () => buildDraft(servicesOn(db), 'EUR');
}

async function prepareApproval(db: Db) {
  const [preparer, approver] = [madeUpSigner(randomUUID()), madeUpSigner(randomUUID())];
  for (const member of [preparer, approver]) enrol(db, member);
  const { id } = await prepareGrid(db)();
  submitGrid(db, id!, preparer, WAIVERS);
  return () => decideGrid(db, id!, approver, { act: 'approve', effective: '2026-01-01', reference: 'RC-1' });
}

function importBook(db: Db) {
  const deals = Array.from({ length: 20 }, () => dealSchema.parse(dealOf({ name: randomUUID() })));
  return storeDeals(db, deals, '2026-01-01', 'book.xlsx');
}

interface Write {
  /** Does what comes before, and gives the write itself. */
  prepare(db: Db): Promise<() => unknown> | (() => unknown);
  /** Those that it adds rows to. */
  tables: string[];
}

export const WRITES: Record<string, Write> = {
  rates: { prepare: (db) => () => importRates(db), tables: ['snapshots', 'dataset_versions'] },
  policies: { prepare: (db) => () => savePolicy(db), tables: ['policies'] },
  grids: { prepare: prepareGrid, tables: ['runs', 'grids'] },
  approvals: { prepare: prepareApproval, tables: ['grid_acts'] },
  books: { prepare: (db) => () => importBook(db), tables: ['documents', 'deal_versions'] },
};
