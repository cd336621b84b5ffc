import { fxSettingsSchema, type ReservesOptions } from '#shared/analyses/reserves/options';
import type { ReservesResult } from '#shared/analyses/reserves/result';
import { transactionSchema } from '#shared/deals/transaction';
import type { Run, StoredRun } from '#shared/analyses/run';
import type { StressOptions } from '#shared/factors/options';
import type { DataSource } from '#shared/rates/series';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { poolEditor, setup, type Draft } from '../../app/pools.svelte';
import { requestKey, runnerFor } from '../../app/runner.svelte';
import { methodology } from '../../app/methodology.svelte';
import { labelOf, partOf } from '#shared/option';

export const runner = runnerFor<ReservesOptions, ReservesResult>('reserves');

export function useStressRun({ id, options, sources }: StoredRun): void {
  const { from, to } = options as StressOptions;
  const stress = fxSettingsSchema.parse(options);
  setup.value.basis = { run: id, source: sources[0], options: { stress, stressRun: id, from, to } };
}

export function currentRequest(): [options: object, sources: DataSource[]] {
  const { criteria, basis, base } = setup.value;
  const fx = basis?.options ?? { stress: { base, ratingScale: methodology.scale } };
  return plain([
    { transaction: poolEditor.body, criteria, ...fx },
    basis ? [basis.source] : datasets.sources,
  ]);
}

export interface Fault {
  field: string;
  label: string;
  message: string;
  /** Not filled in yet, which is no mistake. */
  empty: boolean;
}

/** All that keeps a draft from being sized. */
export function faultsOf(draft: Draft): Fault[] {
  return (transactionSchema.safeParse(draft).error?.issues ?? []).map(({ path, message }) => {
    const field = String(path[0]) as keyof Draft;
    return {
      field,
      label: labelOf(field, partOf(transactionSchema, field)),
      message,
      empty: draft[field] === undefined,
    };
  });
}

export async function openRun(stored: StoredRun): Promise<void> {
  const run = stored as Run<ReservesOptions, ReservesResult>;
  const { transaction, criteria, ...options } = plain(run.options);
  if (!(await poolEditor.open(transaction))) return;
  Object.assign(setup.value, {
    criteria,
    basis: { run: stored.id, source: run.sources[0], options },
    tab: 'summary',
  });
  runner.show(run, requestKey(...currentRequest()));
}
