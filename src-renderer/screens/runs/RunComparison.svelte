<script lang="ts">
  import { changeOptionsFor, DEFAULT_MOVE, type StressRun } from '#shared/analyses/change/options';
  import type { StoredRun } from '#shared/analyses/run';
  import { sideBySide } from '#shared/report/side-by-side';
  import { Runner } from '../../app/runner.svelte';
  import SectionBrowser from '../../blocks/SectionBrowser.svelte';
  import Sections from '../../blocks/Sections.svelte';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';

  const { before, after, onback }: { before: StoredRun; after: StoredRun; onback(): void } = $props();
  const ofFactors = $derived(after.kind === 'stress');
  const runner = new Runner('change');
  let threshold = $state(DEFAULT_MOVE);

  $effect(() => {
    if (!ofFactors) return;
    void runner.preview(changeOptionsFor(before as StressRun, after as StressRun, threshold), [
      ...before.sources,
      ...after.sources,
    ]);
  });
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
