<script lang="ts">
  import { gridChoice } from '#shared/grid/present/standing';
  import SelectField from '../../components/SelectField.svelte';
  import { desk } from './desk.svelte';

  const others = $derived(desk.ofBase.filter(({ id }) => id !== desk.id));
</script>

<span class="muted" aria-hidden="true">since</span>
<div style:width="220px">
  <SelectField
    label="Compare with"
    hideLabel
    choices={others.map((grid) => ({ value: grid.id, label: gridChoice(grid) }))}
    bind:value={() => desk.since ?? 0, (id) => (desk.since = id)}
  />
</div>
