import { fxSettingsSchema, reservesOptions, type ReservesOptions } from '#shared/analyses/reserves/options';
import type { ReservesResult } from '#shared/analyses/reserves/result';
import { transactionSchema } from '#shared/deals/transaction';
import type { StoredRun } from '#shared/analyses/run';
import type { StressOptions } from '#shared/factors/options';
import { AnalysisState } from '../../app/analysis-state.svelte';
import { plain } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { poolEditor, setup, type Draft } from '../../app/pools.svelte';
import { methodology } from '../../app/methodology.svelte';
import { labelOf, partOf } from '#shared/option';
import { panelSources } from '../../app/peer-panel';
import { dealSchema, isOnGrid } from '#shared/deals/deal';

export const analysis = new AnalysisState<ReservesOptions, ReservesResult>({
  kind: 'reserves',
  schema: reservesOptions,
  settleMs: 250,
  document: poolEditor,
  request() {
    if (isOnGrid(poolEditor.body) || faultsOf(poolEditor.body).length > 0) return null;
    const { criteria, basis, base, paths } = setup.value;
    const fx = basis?.options ?? {
      stress: { base, ratingScale: methodology.scaleOf(base), groups: methodology.kept(base).groups },
    };
    const stress = paths === undefined ? fx.stress : { ...fx.stress, paths, precision: undefined };
    return {
      options: { transaction: poolEditor.body, criteria, ...fx, stress },
      sources: basis
        ? [basis.source, ...(basis.panel ? [basis.panel] : [])]
        : [...datasets.sources, ...panelSources(base, methodology.kept(base))],
    };
  },
  onView: () => (setup.value.tab = 'summary'),
  async takeOver(run) {
    const { transaction, criteria, ...options } = plain(run.options);
    if (!(await poolEditor.openFromRun(transaction, run.id))) return false;
    Object.assign(setup.value, {
      criteria,
      paths: undefined,
      basis: { run: run.id, source: run.sources[0], panel: run.sources.at(1), options },
    });
  },
});

export function useStressRun({ id, options, sources }: StoredRun): void {
  const { from, to } = options as StressOptions;
  const stress = fxSettingsSchema.parse(options);
  setup.value.basis = {
    run: id,
    source: sources[0],
    panel: sources.at(1),
    options: { stress, stressRun: id, from, to },
  };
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
  const schema = isOnGrid(draft) ? dealSchema : transactionSchema;
  return (schema.safeParse(draft).error?.issues ?? []).map(({ path, message }) => {
    const field = String(path[0]) as keyof Draft;
    return {
      field,
      label: labelOf(field, partOf(schema, field)),
      message,
      empty: draft[field] === undefined || (field === 'balances' && draft.balances?.length === 0),
    };
  });
}
