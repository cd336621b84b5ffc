<script lang="ts">
  import { untrack } from 'svelte';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo, onCommand } from '../../app/navigation.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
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
  replaces="your options, adopted methods and kept choices"
>
  {#snippet options()}<StudyOptions />{/snippet}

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
