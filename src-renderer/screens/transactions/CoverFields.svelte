<script lang="ts">
  import { findAgency } from '#shared/deals/criteria';
  import { currentBase, poolEditor, setup } from '../../app/pools.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';

  const { errorAt }: { errorAt(field: string): string | undefined } = $props();
  const { methodology, base, balances } = $derived(poolEditor.body);
  const { criteria } = $derived(setup.value);
</script>

<SelectField
  label={balances ? 'Methodology' : 'Methodology in the book'}
  placeholder={methodology ? `${methodology} (not in the criteria)` : undefined}
  choices={[
    ...(balances ? [] : [{ value: undefined, label: 'The most demanding' }]),
    ...criteria.agencies.map(({ id, name }) => ({ value: id, label: name })),
  ]}
  bind:value={
    () => methodology && (findAgency(criteria, methodology)?.id ?? methodology),
    (id) => (poolEditor.body.methodology = id)
  }
/>
<div class="columns">
  <NumberField
    label="Available enhancement"
    optional
    percent
    near={10}
    error={errorAt('availableEnhancement')}
    bind:value={poolEditor.body.availableEnhancement}
  />
  <NumberField
    label="Guarantee in place"
    optional
    unit={base ?? currentBase()}
    near={1e6}
    error={errorAt('guaranteeInPlace')}
    bind:value={poolEditor.body.guaranteeInPlace}
  />
</div>
