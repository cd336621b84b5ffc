import { CRITERIA_2017, type Criteria } from '#shared/deals/criteria';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import type { ReservesOptions } from '#shared/analyses/reserves/options';
import { DEAL_KIND, parseDeal, type Deal } from '#shared/deals/deal';
import type { Transaction } from '#shared/deals/transaction';
import type { DataSource } from '#shared/rates/series';
import { onMainEvent, plain } from './bridge';
import { DocumentEditor } from './document-editor.svelte';
import { grids } from './grids.svelte';
import { remembered } from './remembered.svelte';

/** A deal while it is being filled in: with `balances` on a grid, or with a `currency` and factors of its own. */
export type Draft = Partial<Omit<Transaction, 'format'> & Omit<Deal, 'format'>> &
  Pick<Deal | Transaction, 'format' | 'name' | 'rating'>;

/** The rates and settings of a stored run, for the FX step. */
export interface FxBasis {
  run: number;
  source: DataSource;
  /** The run's own panel of peers. */
  panel?: DataSource;
  options: Pick<ReservesOptions, 'stress' | 'stressRun' | 'from' | 'to' | 'confidence'>;
}

export function blankDeal(): Draft {
  return {
    format: 'tailmark-deal/1',
    name: 'New deal',
    base: grids.base,
    rating: 'AA',
    unstressedDilution: 0,
    creditDiscount: 0,
    balances: [],
    obligors: [],
  };
}

export const poolEditor = new DocumentEditor<Draft>({
  kind: DEAL_KIND,
  noun: 'transaction',
  example: () => EXAMPLE_TRANSACTIONS[0],
  blank: blankDeal,
  parse: parseDeal,
});
onMainEvent(({ type }) => type === 'workspace-changed' && void poolEditor.refresh());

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
