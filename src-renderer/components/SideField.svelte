<script lang="ts">
  import type { Side } from '#shared/rates/series';
  import Segmented from './Segmented.svelte';

  let { value = $bindable() }: { value: Side } = $props();
</script>

<Segmented
  label="Side"
  choices={[
    { value: 'depreciation', label: 'Depreciation' },
    { value: 'appreciation', label: 'Appreciation' },
  ]}
  bind:value
/>
