<script lang="ts">
  import { sourceName } from '#shared/report/provenance';
  import { datasets } from '../../app/datasets.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import BacktestOptions from './BacktestOptions.svelte';
  import { currentOptions, examine, runBacktest, runner } from './form.svelte';
  import Results from './Results.svelte';

  const subtitle = $derived(
    runner.run
      ? `Run ${runner.run.id}: ${runner.run.description}. ${sourceName(runner.run.sources[0])}`
      : 'How often each method’s factors were breached by what came next',
  );

  onCommand('examine', examine);
</script>

<ScreenLayout
  title="Backtest"
  {subtitle}
  work={runner}
  stale={runner.isStale(currentOptions(), datasets.sources)}
  onrun={runBacktest}
>
  {#snippet actions()}<RunActions {runner} />{/snippet}
  {#snippet options()}<BacktestOptions />{/snippet}

  {#if runner.shown}
    <Results {...runner.shown} />
  {:else if runner.busy}
    <EmptyState
      title="Calibrating each method"
      text="The league table appears after the first currency, and grows with the rest."
    />
  {:else}
    <EmptyState
      title="Which method would have held?"
      text="A backtest calibrates each method on the past alone, and counts how often later moves were worse than its factors. It ranks the methods, and lets you adopt one for your stress factors."
    >
      <Button onclick={runBacktest}>Run the backtest</Button>
    </EmptyState>
  {/if}
</ScreenLayout>
