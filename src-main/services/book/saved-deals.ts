import type { ReservesOptions } from '#shared/analyses/reserves/options';
import type { SavedDocument } from '#shared/api/documents';
import { CRITERIA_2017, criteriaSchema, type Criteria } from '#shared/deals/criteria';
import { DEAL_KIND, type Deal } from '#shared/deals/deal';
import type { Transaction } from '#shared/deals/transaction';
import { parseInput } from '#shared/fields';
import type { DataSource } from '#shared/rates/series';
import { listDocuments } from '../../store/documents';
import { allSettings } from '../../store/settings';
import type { Db } from '../../store/workspace';

/** It may have been saved before it was complete. */
export type SavedDeal = SavedDocument<Partial<Deal> | Partial<Transaction>>;

/** A saved example is no part of the book. */
export function savedDeals(db: Db): SavedDeal[] {
  return listDocuments<SavedDeal['body']>(db, DEAL_KIND).filter(({ body }) => !body.example);
}

/** What the Transactions screen sizes every deal under. */
export interface DealSetup {
  criteria: Criteria;
  /** The base of the transactions, which name none. */
  base: string;
  /** In place of the basis's own, or the default. */
  paths?: number;
  /** The stress run whose rates and settings give the transactions their factors. */
  basis: {
    source: DataSource;
    panel?: DataSource;
    options: Pick<ReservesOptions, 'stress' | 'stressRun' | 'from' | 'to' | 'confidence'>;
  } | null;
}

export function dealSetup(db: Db | null): DealSetup {
  const saved = (db && allSettings(db)['reserves:setup']) as Partial<DealSetup> | null | undefined;
  const basis = saved?.basis ?? null;
  return {
    criteria: parseInput(criteriaSchema, saved?.criteria ?? CRITERIA_2017),
    base: basis?.options.stress.base ?? saved?.base ?? 'EUR',
    paths: saved?.paths,
    basis,
  };
}
