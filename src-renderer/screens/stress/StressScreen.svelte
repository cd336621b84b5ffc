<script lang="ts">
  import { untrack } from 'svelte';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo, onCommand } from '../../app/navigation.svelte';
  import { stressForm } from '../../app/stress-form.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import BorrowedNotice from '../../components/BorrowedNotice.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import Results from './Results.svelte';
  import { analysis, fitFormToDataset } from './study.svelte';
  import StudyOptions from './StudyOptions.svelte';

  const datasetHash = $derived(datasets.current?.source.hash);
  // A run from the command line can hold rates that were never imported.
  const onlySample = $derived(
    datasets.all.every(({ bundled }) => bundled) &&
      (analysis.run?.sources[0].hash ?? datasetHash) === datasetHash,
  );

  $effect(() => {
    const hash = datasetHash;
    untrack(() => {
      fitFormToDataset();
      // The sample's study was shown unasked, so it makes way for other data.
      if (analysis.run?.id === null && analysis.run.sources[0].hash !== hash) analysis.clear();
    });
  });

  onCommand('run-study', () => void analysis.start());
</script>

<AnalysisLayout
  {analysis}
  title="Stress factors"
  purpose="How much of its value each currency can lose, by horizon"
  replaces="the options on this screen"
>
  {#snippet options()}<StudyOptions />{/snippet}

  {#if !analysis.viewed}<BorrowedNotice base={stressForm.value.base} />{/if}
  {#if onlySample}
    <Notice>
      These are the Federal Reserve’s rates, bundled as a sample.
      {#snippet action()}<Button onclick={() => goTo('data', 'import')}>
          Import your own rates…
        </Button>{/snippet}
    </Notice>
  {/if}
  <AnalysisResults
    {analysis}
    waiting={{
      title: 'Computing the stress factors',
      text: 'Each currency appears here as soon as it is done.',
    }}
  >
    {#snippet children(shown)}<Results {...shown} />{/snippet}
    {#snippet empty()}
      <EmptyState
        title="No factors yet"
        text="Choose the currencies and dates at the left, then press Run. The other options are the methodology’s."
      />
    {/snippet}
  </AnalysisResults>
</AnalysisLayout>
