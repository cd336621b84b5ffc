<script lang="ts">
  import { datasets } from '../../app/datasets.svelte';
  import DateField from '../../components/DateField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { workbench } from './form.svelte';
  import type { PanelState } from './panels';

  const { analysis }: { analysis: PanelState } = $props();
  const form = $derived(workbench.value);
  const others = $derived(
    datasets.all.filter(({ id }) => id !== datasets.current?.id || id === form.compareWith),
  );
  const second = $derived(others.find(({ id }) => id === form.compareWith));
  const unnamed = $derived(!second && !form.options.compareFrom && !form.options.compareTo);
</script>

<SelectField
  label="Compare with"
  help="The factors are computed a second time, on other dates of this dataset or on another dataset. Import one on the Data screen."
  disabled={form.pinned !== null}
  choices={[
    { value: null, label: 'Another window' },
    ...others.map(({ id, name }) => ({ value: id, label: name })),
  ]}
  hint={unnamed ? 'With no dates: the later half of the window.' : undefined}
  error={analysis.errorAt('compareWith')}
  bind:value={() => second?.id ?? null, (id) => (form.compareWith = id)}
/>
<div class="columns">
  <DateField
    {...analysis.field('compareFrom')}
    optional
    placeholder={unnamed ? 'halfway' : 'first quote'}
    bind:value={form.options.compareFrom}
  />
  <DateField
    {...analysis.field('compareTo')}
    optional
    placeholder={unnamed ? 'window’s end' : 'last quote'}
    bind:value={form.options.compareTo}
  />
</div>
