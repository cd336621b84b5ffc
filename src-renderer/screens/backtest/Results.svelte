<script lang="ts">
  import type { BacktestRun } from '#shared/analyses/backtest/evidence-of';
  import { byCurrencyTable, byHorizonTable } from '#shared/analyses/backtest/present/breakdown';
  import { coverageBlocks } from '#shared/analyses/backtest/present/coverage';
  import { listed } from '#shared/document/format';
  import Blocks from '../../blocks/Blocks.svelte';
  import Table from '../../blocks/Table.svelte';
  import HorizonField from '../../components/HorizonField.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { shownHorizon, stressCurrency } from '../../app/stress-form.svelte';
  import AdoptDialog from './AdoptDialog.svelte';
  import CurrencyTab from './CurrencyTab.svelte';
  import EpisodesTab from './EpisodesTab.svelte';
  import { analysis, view } from './form.svelte';
  import LeagueTab from './LeagueTab.svelte';

  const { result, options }: Pick<BacktestRun, 'result' | 'options'> = $props();
  let adopting = $state<{ currency?: string }>();
  const onadopt = $derived(
    analysis.busy ? undefined : (currency?: string): void => void (adopting = { currency }),
  );

  function examine(row: number): void {
    stressCurrency.value = result.currencies[row].currency;
    view.value.tab = 'currency';
  }
</script>

{#if result.pending.length > 0}
  <Notice>These figures are not final. Still to come: {listed(result.pending)}.</Notice>
{/if}
<Tabs
  label="Backtest results"
  tabs={[
    { value: 'league', label: 'League table' },
    { value: 'breakdown', label: 'Breakdown' },
    { value: 'currency', label: 'By currency' },
    { value: 'episodes', label: 'Episodes' },
    { value: 'coverage', label: 'Coverage tests' },
  ]}
  bind:value={view.value.tab}
>
  {#if view.value.tab === 'league'}
    <LeagueTab {result} {options} {onadopt} />
  {:else if view.value.tab === 'breakdown'}
    <Table block={byCurrencyTable(result)} onpick={(row, column) => column === 0 && examine(row)} />
    <Table block={byHorizonTable(result)} />
  {:else if view.value.tab === 'currency'}
    <CurrencyTab {result} {onadopt} />
  {:else if view.value.tab === 'episodes'}
    <EpisodesTab {result} />
  {:else}
    <HorizonField horizons={result.horizons} bind:horizon={view.value.horizon} />
    <Blocks blocks={coverageBlocks(result, [shownHorizon(result.horizons, view.value)])} />
  {/if}
</Tabs>

{#if adopting && analysis.run}
  <AdoptDialog run={analysis.run} currency={adopting.currency} onclose={() => (adopting = undefined)} />
{/if}
