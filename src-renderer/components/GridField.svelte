<script lang="ts">
  import { gridLabel } from '#shared/grid/record';
  import { grids } from '../app/grids.svelte';
  import type { FieldProps } from './field';
  import SelectField from './SelectField.svelte';

  interface Props extends FieldProps {
    base: string;
    value: number | null;
    /** What choosing none means. */
    none: string;
  }
  let { base, value = $bindable(), none, ...field }: Props = $props();
  const offered = $derived(grids.all.filter((grid) => grid.base === base));
</script>

<SelectField
  {...field}
  choices={[
    { value: null, label: none },
    ...offered.map((grid) => ({ value: grid.id, label: gridLabel(grid) })),
  ]}
  bind:value={() => (offered.some(({ id }) => id === value) ? value : null), (id) => (value = id)}
/>
