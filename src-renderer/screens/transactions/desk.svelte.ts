import { CRITERIA_2017, type Criteria } from '#shared/deals/criteria';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { fxSettingsSchema, type ReservesOptions } from '#shared/analyses/reserves/options';
import type { ReservesResult } from '#shared/analyses/reserves/result';
import { parseTransaction, transactionSchema, type Transaction } from '#shared/deals/transaction';
import type { Run, StoredRun } from '#shared/analyses/run';
import type { StressOptions } from '#shared/factors/options';
import type { DataSource } from '#shared/rates/series';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { DocumentEditor } from '../../app/document-editor.svelte';
import { remembered } from '../../app/remembered.svelte';
import { requestKey, runnerFor } from '../../app/runner.svelte';
import { teamScale } from '../stress/team-scale.svelte';

/** A transaction while it is being filled in. */
export type Draft = Partial<Transaction> & Pick<Transaction, 'name' | 'currency' | 'rating'>;

/** The rates and settings of a stored run, for the FX step. */
export interface FxBasis {
  run: number;
  source: DataSource;
  options: Pick<ReservesOptions, 'stress' | 'stressRun' | 'from' | 'to' | 'confidence'>;
}

export const editor = new DocumentEditor<Draft>({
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

/** What every pool is sized under. With no `basis`, the FX step takes the defaults on the current dataset. */
export const setup = remembered<{ criteria: Criteria; basis: FxBasis | null; base: string; tab: string }>(
  'reserves:setup',
  {
    criteria: plain(CRITERIA_2017),
    basis: null,
    base: 'EUR',
    tab: 'summary',
  },
);

export const runner = runnerFor<ReservesOptions, ReservesResult>('reserves');

export function currentBase(): string {
  return setup.value.basis?.options.stress.base ?? setup.value.base;
}

export function useStressRun({ id, options, sources }: StoredRun): void {
  const { from, to } = options as StressOptions;
  const stress = fxSettingsSchema.parse(options);
  setup.value.basis = { run: id, source: sources[0], options: { stress, stressRun: id, from, to } };
}

export function currentRequest(): [options: object, sources: DataSource[]] {
  const { criteria, basis, base } = setup.value;
  const fx = basis?.options ?? { stress: { base, ratingScale: teamScale.grades ?? undefined } };
  return plain([{ transaction: editor.body, criteria, ...fx }, basis ? [basis.source] : datasets.sources]);
}

export interface Fault {
  field: string;
  message: string;
  /** Not filled in yet, which is no mistake. */
  empty: boolean;
}

/** All that keeps a draft from being sized. */
export function faultsOf(draft: Draft): Fault[] {
  return (transactionSchema.safeParse(draft).error?.issues ?? []).map(({ path, message }) => {
    const field = String(path[0]) as keyof Draft;
    // The form takes percentages, so the advice for files would mislead here.
    return { field, message: message.replace(/ In a file, .*/, ''), empty: draft[field] === undefined };
  });
}

export async function openRun(stored: StoredRun): Promise<void> {
  const run = stored as Run<ReservesOptions, ReservesResult>;
  const { transaction, criteria, ...options } = plain(run.options);
  if (!(await editor.open(transaction))) return;
  Object.assign(setup.value, {
    criteria,
    basis: { run: stored.id, source: run.sources[0], options },
    tab: 'summary',
  });
  runner.show(run, requestKey(...currentRequest()));
}
