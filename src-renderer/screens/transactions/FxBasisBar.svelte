<script lang="ts">
  import type { StoredRunSummary } from '#shared/analyses/run';
  import { formatValue } from '#shared/document/format';
  import { calibrationFields } from '#shared/factors/options';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { setup } from '../../app/pools.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import { choicesOf, fieldOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { analysis, useStressRun } from './desk.svelte';

  let runs = $state.raw<StoredRunSummary[]>([]);
  void call('runs.list', { kind: 'stress' }).then((found) => (runs = found));
  const { basis } = $derived(setup.value);

  async function choose(id: number | null): Promise<void> {
    if (id === null) setup.value.basis = null;
    else useStressRun(await call('runs.get', { id }));
  }
</script>

<div class="columns" style:grid-template-columns={basis ? '1fr 120px' : '1.2fr 1fr 76px 120px'}>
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
  <NumberField
    {...fieldOf(calibrationFields.paths)}
    optional
    whole
    placeholder={basis?.options.stress.precision
      ? 'By precision'
      : formatValue(calibrationFields.paths.parse(basis?.options.stress.paths), 'amount')}
    error={analysis.errorAt('stress.paths')}
    bind:value={setup.value.paths}
  />
</div>
