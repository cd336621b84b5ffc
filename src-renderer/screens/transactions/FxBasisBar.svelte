<script lang="ts">
  import type { StoredRunSummary } from '#shared/analyses/run';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { setup } from '../../app/pools.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { useStressRun } from './desk.svelte';

  let runs = $state.raw<StoredRunSummary[]>([]);
  void call('runs.list', { kind: 'stress' }).then((found) => (runs = found));
  const { basis } = $derived(setup.value);

  async function choose(id: number | null): Promise<void> {
    if (id === null) setup.value.basis = null;
    else useStressRun(await call('runs.get', { id }));
  }
</script>

<div class="columns" style:grid-template-columns={basis ? undefined : '1.2fr 1fr 76px'}>
  <SelectField
    label="Stress run"
    help="The pool’s factors are computed with this run’s rates, window, adopted method and seed, at the pool’s own maturity and rating, for both sides."
    hint={basis ? `Rates: ${basis.source.name}, version ${basis.source.version}` : undefined}
    placeholder="As in run {basis?.run}"
    choices={[
      { value: null, label: 'None: the methodology’s defaults' },
      ...runs.map(({ id, description }) => ({ value: id, label: `Run ${id}: ${description}` })),
    ]}
    bind:value={() => basis?.run ?? null, (id) => void choose(id)}
  />
  {#if !basis}
    <DatasetField />
    <SelectField
      label="Base"
      choices={choicesOf(datasets.currencies)}
      placeholder={setup.value.base}
      bind:value={setup.value.base}
    />
  {/if}
</div>
