<script lang="ts">
  import { sourceName } from '#shared/report/provenance';
  import { onCommand } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import { editor, isStale, runAsShown, runner, runPortfolio } from './desk.svelte';
  import PoolsDialog from './PoolsDialog.svelte';
  import PortfolioForm from './PortfolioForm.svelte';
  import Results from './Results.svelte';

  let pooling = $state<'new' | 'open' | null>(null);
  const { run, busy } = $derived(runner);
  const subtitle = $derived(
    run
      ? `Run ${run.id}: ${run.description}. ${sourceName(run.sources[0])}`
      : 'What positions in several currencies can lose together',
  );

  onCommand('pools', () => (pooling = 'new'));

  // A renamed example has become the user's own portfolio.
  $effect(() => {
    if (editor.body.example && !editor.body.name.startsWith('Example')) delete editor.body.example;
  });
</script>

<ScreenLayout title="Portfolios" {subtitle} wideOptions work={runner} stale={isStale()} onrun={runPortfolio}>
  {#snippet actions()}
    <Button onclick={() => (pooling = 'new')}>Size several pools together…</Button>
    <RunActions runner={{ run, busy, stored: runAsShown }} />
  {/snippet}
  {#snippet options()}<PortfolioForm onpools={() => (pooling = 'open')} />{/snippet}

  {#if run}
    <Results {run} />
  {:else if busy}
    <EmptyState title="Measuring the risk" text="The figures appear when every method is done." />
  {:else}
    <EmptyState
      title="No risk figures yet"
      text="Type or paste positions at the left, then press Run. For the guarantee of several receivables pools, use “Size several pools together” above."
    />
  {/if}
</ScreenLayout>
{#if pooling}<PoolsDialog adding={pooling === 'open'} onclose={() => (pooling = null)} />{/if}
