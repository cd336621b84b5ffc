<script lang="ts">
  import type { BacktestRun } from '#shared/analyses/backtest/evidence-of';
  import { leagueTable, prudenceChart, verdictNotes } from '#shared/analyses/backtest/league';
  import { designFacts, runNotes } from '#shared/analyses/backtest/present/notes';
  import { byYearChart } from '#shared/analyses/backtest/present/breakdown';
  import { GLOSSARY } from '../../app/glossary';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Help from '../../components/Help.svelte';

  const TERMS = ['Breach', 'Episode', 'Times nominal', 'Pinball loss'];

  interface Props extends Pick<BacktestRun, 'result' | 'options'> {
    /** Absent while a run is in progress. */
    onadopt?(): void;
  }
  const { result, options, onadopt }: Props = $props();
</script>

<Blocks blocks={verdictNotes(result)} />
<div class="row">
  <Button disabled={!onadopt} onclick={() => onadopt?.()}>Adopt a method…</Button>
  <span class="row muted small terms">
    {#each TERMS as term (term)}<span class="row">{term}<Help {term} text={GLOSSARY[term]} /></span>{/each}
  </span>
</div>
<Blocks
  blocks={[
    leagueTable(result),
    prudenceChart(result),
    byYearChart(result),
    ...runNotes(result),
    designFacts(result, options),
  ]}
/>

<style>
  .terms {
    margin-left: auto;
    gap: 14px;

    span {
      gap: 4px;
    }
  }
</style>
