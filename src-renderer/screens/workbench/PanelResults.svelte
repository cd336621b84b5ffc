<script lang="ts">
  import type { Section } from '#shared/document/blocks';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { workbench } from './form.svelte';
  import type { PanelRunner } from './panel-runner.svelte';

  const { runner }: { runner: PanelRunner } = $props();
  const { panel, working, current } = $derived(runner);
  const within = (prefix: string): Section[] => runner.sections.filter(({ id }) => id.startsWith(prefix));

  // Warnings come and go as a slider moves, so they stand below the charts that the eye is on.
  const parts = $derived.by(() => {
    const own = within(`${panel}:`);
    const leading = panel === 'tails' ? 2 : 0;
    const groups = [
      panel === 'comparisons' ? [] : within('summary'),
      own.slice(0, leading),
      within('warnings'),
      own.slice(leading),
      within('adjustments'),
    ];
    return groups.map((group) => group.flatMap(({ blocks }) => blocks));
  });
</script>

{#if runner.error && !working}
  <EmptyState
    title="Nothing to show for these options"
    text="Mend the option that the message above names. The panel then computes again by itself."
  />
{:else if runner.run && (working || current)}
  <div class="stack" class:working data-busy={working || undefined}>
    {#each parts as blocks, at (at)}
      {#if blocks.length > 0}<Blocks {blocks} />{/if}
    {/each}
  </div>
{:else if working}
  <p class="muted" data-busy>Examining {workbench.currency}…</p>
{:else}
  <EmptyState title="The computation was cancelled" text="Change an option, or compute this panel again.">
    <Button kind="primary" onclick={() => runner.compute()}>Compute</Button>
  </EmptyState>
{/if}

<style>
  /* The delay keeps a quick refit from flickering. */
  .working {
    opacity: 0.4;
    transition: opacity 0.1s 0.2s;
  }
</style>
