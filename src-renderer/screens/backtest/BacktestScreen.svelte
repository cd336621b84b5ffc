<script lang="ts">
  import { onCommand } from '../../app/navigation.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import BorrowedNotice from '../../components/BorrowedNotice.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import BacktestOptions from './BacktestOptions.svelte';
  import { currentBase, examine, analysis } from './form.svelte';
  import Results from './Results.svelte';

  onCommand('examine', examine);
</script>

<AnalysisLayout
  {analysis}
  title="Backtest"
  purpose="How often each method’s factors were breached by what came next"
  replaces="your backtest options and choice of dataset"
>
  {#snippet options()}<BacktestOptions />{/snippet}
  {#if !analysis.viewed}<BorrowedNotice base={currentBase()} />{/if}
  <AnalysisResults
    {analysis}
    waiting={{
      title: 'Calibrating each method',
      text: 'The league table appears after the first currency, and grows with the rest.',
    }}
  >
    {#snippet children(shown)}<Results {...shown} />{/snippet}
    {#snippet empty()}
      <EmptyState
        title="Which method would have held?"
        text="A backtest calibrates each method on the past alone, and counts how often later moves were worse than its factors. It ranks the methods, and lets you adopt one for your stress factors."
      >
        <Button onclick={() => analysis.start()}>Run the backtest</Button>
      </EmptyState>
    {/snippet}
  </AnalysisResults>
</AnalysisLayout>
