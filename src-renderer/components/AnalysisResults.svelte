<script lang="ts" generics="Options, Result">
  import type { Snippet } from 'svelte';
  import type { AnalysisState } from '../app/analysis-state.svelte';
  import Button from './Button.svelte';
  import EmptyState from './EmptyState.svelte';

  interface Props {
    analysis: AnalysisState<Options, Result>;
    /** What it is doing, and when the first figures will appear. */
    waiting: { title: string; text: string };
    children: Snippet<[NonNullable<AnalysisState<Options, Result>['shown']>]>;
    /** Before the first run of a screen that is not live. */
    empty?: Snippet;
  }
  const { analysis, waiting, children, empty }: Props = $props();
  const { shown, working, live } = $derived(analysis);
</script>

{#if shown}
  <div class="stack" class:behind={live && working} data-busy={(live && working) || undefined}>
    {@render children(shown)}
  </div>
{:else if working}
  <div data-busy><EmptyState {...waiting} /></div>
{:else if analysis.error}
  <EmptyState
    title="Nothing to show for these options"
    text="Mend what the message above names{live ? '. It then computes again by itself' : ', and run again'}."
  />
{:else if live}
  <EmptyState title="The computation was cancelled" text="Change an option, or compute it again.">
    <Button kind="primary" onclick={() => analysis.preview()}>Compute</Button>
  </EmptyState>
{:else}
  {@render empty?.()}
{/if}

<style>
  .behind {
    opacity: 0.55;
    transition: opacity 0.15s 0.4s;
  }
</style>
