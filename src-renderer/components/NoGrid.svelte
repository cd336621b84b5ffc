<script lang="ts">
  import { grids } from '../app/grids.svelte';
  import Button from './Button.svelte';
  import EmptyState from './EmptyState.svelte';
  import WorkStatus from './WorkStatus.svelte';

  const { base }: { base: string } = $props();
</script>

<EmptyState
  title="There is no grid against {base} yet"
  text="Deals take their stress factors from a grid. A draft is built from the policy, or from the defaults, and commits you to nothing."
>
  {#if !grids.building.busy}<Button kind="primary" onclick={() => grids.build(base)}>
      Build a draft grid
    </Button>{/if}
</EmptyState>
<WorkStatus work={grids.building} label="Building the grid" />
