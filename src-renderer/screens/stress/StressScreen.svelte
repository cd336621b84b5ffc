<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { sourceName } from '#shared/report/provenance';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo, onCommand } from '../../app/navigation.svelte';
  import { studyOptions } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Results from './Results.svelte';
  import { fitFormToDataset, runner, runStudy } from './study.svelte';
  import StudyOptions from './StudyOptions.svelte';

  let restored = $state(false);
  let sampling = false;
  const onSample = $derived(datasets.current?.bundled === true);
  const datasetHash = $derived(datasets.current?.source.hash);
  // A run from the command line can hold rates that were never imported.
  const onlySample = $derived(
    datasets.all.every(({ bundled }) => bundled) &&
      (runner.run?.sources[0].hash ?? datasetHash) === datasetHash,
  );

  const subtitle = $derived.by(() => {
    const { run } = runner;
    if (!run) return 'How much of its value each currency can lose, by horizon';
    return `${run.id === null ? '' : `Run ${run.id}: `}${run.description}. ${sourceName(run.sources[0])}`;
  });

  /** The sample's study is shown unasked, so it is not stored, and makes way for other data. */
  async function showSample(): Promise<void> {
    if (runner.run?.id === null && runner.run.sources[0].hash !== datasetHash) runner.clear();
    if (sampling && !onSample) runner.cancel();
    if (!onSample || runner.run || runner.busy) return;
    sampling = true;
    await runner.preview(studyOptions(), datasets.sources);
    sampling = false;
  }

  $effect(() => {
    if (datasetHash && restored) {
      untrack(() => {
        fitFormToDataset();
        void showSample();
      });
    }
  });

  onMount(() => {
    void runner.restored.finally(() => (restored = true));
    return () => sampling && runner.cancel();
  });

  onCommand('run-study', () => void runStudy());
</script>

<ScreenLayout
  title="Stress factors"
  {subtitle}
  work={runner}
  stale={runner.isStale(studyOptions(), datasets.sources)}
  onrun={runStudy}
>
  {#snippet actions()}<RunActions {runner} />{/snippet}
  {#snippet options()}<StudyOptions />{/snippet}

  {#if onlySample}
    <Notice>
      These are the Federal Reserve’s rates, bundled as a sample.
      {#snippet action()}<Button onclick={() => goTo('data', 'import')}>
          Import your own rates…
        </Button>{/snippet}
    </Notice>
  {/if}
  {#if runner.shown}
    <Results {...runner.shown} />
  {:else if runner.busy || !restored}
    <EmptyState
      title="Computing the stress factors"
      text="Each currency appears here as soon as it is done."
    />
  {:else}
    <EmptyState
      title="No factors yet"
      text="Choose the currencies and dates at the left, then press Run. The other options are the methodology’s."
    />
  {/if}
</ScreenLayout>
