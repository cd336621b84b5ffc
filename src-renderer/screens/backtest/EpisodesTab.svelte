<script lang="ts">
  import { episodesIn, episodeTable } from '#shared/analyses/backtest/present/currency';
  import type { BacktestResult } from '#shared/analyses/backtest/result';
  import { counted } from '#shared/document/format';
  import Table from '../../blocks/Table.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { stressCurrency } from '../../app/stress-form.svelte';
  import { view } from './form.svelte';

  const { result }: { result: BacktestResult } = $props();
  let chosen = $state<string>();
  const method = $derived(result.methods.find(({ id }) => id === chosen)?.id);
  const episodes = $derived(
    episodesIn(result.results.filter((row) => (method ?? row.method) === row.method)),
  );

  function examine(at: number): void {
    const { currency, horizon } = episodes[at].row;
    stressCurrency.value = currency;
    view.value = { tab: 'currency', horizon };
  }
</script>

<div style:width="160px">
  <SelectField
    label="Method shown"
    hideLabel
    choices={[
      { value: undefined, label: 'Every method' },
      ...result.methods.map(({ id, label }) => ({ value: id, label })),
    ]}
    bind:value={() => method, (id) => (chosen = id)}
  />
</div>
{#if episodes.length > 0}
  <Table
    block={episodeTable(result, episodes, `${counted(episodes.length, 'episode')}, in order of date`)}
    onpick={examine}
  />
{:else}
  <EmptyState
    title="No episode"
    text="No window in this test was breached. The pinball loss in the league table says what that cost."
  />
{/if}
