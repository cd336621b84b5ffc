<script lang="ts">
  import type { Check, Grid } from '#shared/grid/grid';
  import { datasetOf } from '#shared/grid/policy-data';
  import { remedyFor, type Remedy } from '#shared/grid/remedies';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import { desk } from './desk.svelte';

  const { check, grid }: { check: Check; grid: Grid } = $props();
  const remedy = $derived(desk.isCurrent ? remedyFor(check, grid) : null);

  function take(chosen: Remedy): void {
    if ('add' in chosen) desk.editing = { rule: chosen.add };
    else if ('edit' in chosen) desk.editing = { rule: desk.policy.rules[chosen.edit], at: chosen.edit };
    else {
      const dataset = datasetOf(desk.policy, datasets.all);
      if (dataset) datasets.choose(dataset.id);
      goTo('data', 'show-currency', check.currency);
    }
  }
</script>

{#if remedy}<Button kind="quiet" onclick={() => take(remedy)}>{remedy.label}…</Button>{/if}
