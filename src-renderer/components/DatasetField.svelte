<script lang="ts">
  import { datasets } from '../app/datasets.svelte';
  import SelectField from './SelectField.svelte';

  const { current } = $derived(datasets);
  const span = $derived((current?.pairs ?? []).flatMap(({ first, last }) => [first, last]).sort());
</script>

<SelectField
  label="Dataset"
  hint={current && `Version ${current.source.version}, ${span[0]} to ${span.at(-1)}`}
  choices={datasets.all.map(({ id, name }) => ({ value: id, label: name }))}
  bind:value={() => current?.id ?? 0, (id) => datasets.choose(id)}
/>
