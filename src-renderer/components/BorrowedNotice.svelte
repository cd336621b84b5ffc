<script lang="ts">
  import { methodology } from '../app/methodology.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  const { base }: { base: string } = $props();
  const run = $derived(methodology.borrowedFrom(base));
</script>

{#if run !== undefined}
  <Notice tone="warning">
    You are working under the judgements of run {run}, which are not the policy’s. The policy is unchanged.
    {#snippet action()}<Button onclick={() => methodology.giveBack(base)}>
        Return to the policy’s
      </Button>{/snippet}
  </Notice>
{/if}
