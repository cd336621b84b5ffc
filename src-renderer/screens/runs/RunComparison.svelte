<script lang="ts">
  import {
    changeOptions,
    changeOptionsFor,
    DEFAULT_MOVE,
    type StressRun,
  } from '#shared/analyses/change/options';
  import type { StoredRun } from '#shared/analyses/run';
  import { sideBySide } from '#shared/report/side-by-side';
  import { AnalysisState } from '../../app/analysis-state.svelte';
  import SectionBrowser from '../../blocks/SectionBrowser.svelte';
  import Sections from '../../blocks/Sections.svelte';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';

  const { before, after, onback }: { before: StoredRun; after: StoredRun; onback(): void } = $props();
  const ofFactors = $derived(after.kind === 'stress');
  let threshold = $state(DEFAULT_MOVE);
  const runner = new AnalysisState({
    kind: 'change',
    schema: changeOptions,
    slot: null,
    settleMs: 0,
    request: () =>
      ofFactors
        ? {
            options: changeOptionsFor(before as StressRun, after as StressRun, threshold),
            sources: [...before.sources, ...after.sources],
          }
        : null,
  });

  runner.attend();
  $effect(() => () => runner.cancel());
</script>

<ScreenLayout
  title="What changed"
  subtitle="{after.label}, from run {before.id} to run {after.id}"
  work={runner}
>
  {#snippet actions()}
    <Button kind="quiet" onclick={onback}>All runs</Button>
    {#if ofFactors}<RunActions {runner} />{/if}
  {/snippet}
  {#if ofFactors}
    <div style:width="200px">
      <NumberField label="Highlight moves from" bind:value={threshold} error={runner.errorAt('threshold')} />
    </div>
    <Sections sections={runner.sections} />
  {:else}
    <SectionBrowser sections={sideBySide(before, after)} />
  {/if}
</ScreenLayout>
