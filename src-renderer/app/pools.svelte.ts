import { CRITERIA_2017, type Criteria } from '#shared/deals/criteria';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import type { ReservesOptions } from '#shared/analyses/reserves/options';
import { parseTransaction, type Transaction } from '#shared/deals/transaction';
import type { DataSource } from '#shared/rates/series';
import { plain } from './bridge';
import { DocumentEditor } from './document-editor.svelte';
import { remembered } from './remembered.svelte';

/** A transaction while it is being filled in. */
export type Draft = Partial<Transaction> & Pick<Transaction, 'name' | 'currency' | 'rating'>;

/** The rates and settings of a stored run, for the FX step. */
export interface FxBasis {
  run: number;
  source: DataSource;
  /** The run's own panel of peers. */
  panel?: DataSource;
  options: Pick<ReservesOptions, 'stress' | 'stressRun' | 'from' | 'to' | 'confidence'>;
}

export const poolEditor = new DocumentEditor<Draft>({
  kind: 'transaction',
  noun: 'transaction',
  example: () => EXAMPLE_TRANSACTIONS[0],
  blank: () => ({
    format: 'tailmark-transaction/1',
    name: 'New pool',
    currency: 'USD',
    rating: 'AA',
    unstressedDilution: 0,
    creditDiscount: 0,
  }),
  parse: parseTransaction,
});

interface Setup {
  criteria: Criteria;
  basis: FxBasis | null;
  base: string;
  /** In place of the basis's own, or the default. */
  paths?: number;
  tab: string;
}

/** What every pool is sized under. With no `basis`, the FX step takes the defaults on the current dataset. */
export const setup = remembered<Setup>('reserves:setup', {
  criteria: plain(CRITERIA_2017),
  basis: null,
  base: 'EUR',
  tab: 'summary',
});

export function currentBase(): string {
  return setup.value.basis?.options.stress.base ?? setup.value.base;
}
