<script lang="ts">
  import { warningNotes } from '#shared/document/warnings/notes';
  import {
    calibrationTable,
    currencyCoverageTable,
    episodesIn,
    episodeTable,
    realisedChart,
    recordTable,
    rowsOf,
  } from '#shared/analyses/backtest/present/currency';
  import type { BacktestResult } from '#shared/analyses/backtest/result';
  import { counted } from '#shared/document/format';
  import Blocks from '../../blocks/Blocks.svelte';
  import Table from '../../blocks/Table.svelte';
  import Chart from '../../charts/Chart.svelte';
  import Button from '../../components/Button.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { choicesOf } from '../../components/field';
  import HorizonField from '../../components/HorizonField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { shownHorizon, stressCurrency } from '../../app/stress-form.svelte';
  import { view } from './form.svelte';

  const { result, onadopt }: { result: BacktestResult; onadopt?(currency: string): void } = $props();

  const codes = $derived(result.currencies.map((each) => each.currency));
  const currency = $derived(codes.find((code) => code === stressCurrency.value) ?? codes[0]);
  const horizon = $derived(shownHorizon(result.horizons, view.value));
  const name = $derived(`${currency} at ${counted(horizon, 'month')}`);
  const rows = $derived(rowsOf(result, currency, horizon));
  const chart = $derived(realisedChart(result, currency, horizon));
  const episodes = $derived(episodesIn(rows));
</script>

<div class="row">
  <div style:width="90px">
    <SelectField
      label="Currency shown"
      hideLabel
      choices={choicesOf(codes)}
      bind:value={() => currency, (code) => (stressCurrency.value = code)}
    />
  </div>
  <HorizonField horizons={result.horizons} bind:horizon={view.value.horizon} />
  <span style:margin-left="auto">
    <Button disabled={!onadopt || !chart} onclick={() => onadopt?.(currency)}>Adopt for {currency}…</Button>
  </span>
</div>
<Blocks blocks={warningNotes(result.warnings.filter((each) => each.currency === currency))} />
{#if chart}
  <Chart block={chart} />
  <Table block={recordTable(result, rows, `${name}: each method’s record`)} />
  {#if episodes.length > 0}<Table block={episodeTable(result, episodes, `${name}: episodes`)} />{/if}
  {#if rows[0].calibrations.length > 1}<Table block={calibrationTable(result, currency, horizon)} />{/if}
  <Disclosure title="Coverage tests for {currency} alone">
    <Table block={currencyCoverageTable(result, rows, `${name}: coverage tests`)} />
  </Disclosure>
{/if}
