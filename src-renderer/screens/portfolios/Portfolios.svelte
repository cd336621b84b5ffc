<script lang="ts">
  import type { HandedPortfolio } from '../../app/book-portfolio';
  import { datasets } from '../../app/datasets.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { editor, analysis, view } from './desk.svelte';
  import PoolsDialog from './PoolsDialog.svelte';
  import PortfolioForm from './PortfolioForm.svelte';
  import Results from './Results.svelte';

  let pooling = $state<'new' | 'open' | null>(null);

  onCommand('pools', () => (pooling = 'new'));
  onCommand<HandedPortfolio>('open', async ({ portfolio, source }) => {
    if (!(await editor.open(portfolio))) return;
    await datasets.chooseOwnerOf(source);
    view.value = { tab: 'summary' };
    await analysis.preview();
  });

  // A renamed example has become the user's own portfolio.
  $effect(() => {
    if (editor.body.example && !editor.body.name.startsWith('Example')) delete editor.body.example;
  });
</script>

<AnalysisLayout
  {analysis}
  title="Portfolios"
  purpose="What positions in several currencies can lose together"
  replaces="the open portfolio and your choice of dataset"
  wideOptions
>
  {#snippet actions()}
    <Button onclick={() => (pooling = 'new')}>Size several pools together…</Button>
  {/snippet}
  {#snippet options()}<PortfolioForm onpools={() => (pooling = 'open')} />{/snippet}

  <AnalysisResults
    {analysis}
    waiting={{ title: 'Measuring the risk', text: 'The figures appear when every method is done.' }}
  >
    {#snippet children(run)}<Results {run} />{/snippet}
    {#snippet empty()}
      <EmptyState
        title="No risk figures yet"
        text="Type or paste positions at the left, then press Run. For the guarantee of several receivables pools, use “Size several pools together” above."
      />
    {/snippet}
  </AnalysisResults>
</AnalysisLayout>
{#if pooling}<PoolsDialog adding={pooling === 'open'} onclose={() => (pooling = null)} />{/if}
