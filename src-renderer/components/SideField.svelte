<script lang="ts">
  import type { Side } from '#shared/rates/series';
  import { requestFields } from '#shared/factors/options';
  import Segmented from './Segmented.svelte';
  import { choiceOf } from './field';

  let { value = $bindable() }: { value: Side } = $props();
</script>

<Segmented {...choiceOf(requestFields.side)} bind:value />
