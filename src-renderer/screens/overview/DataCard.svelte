<script lang="ts">
  import type { DatasetSummary } from '#shared/api/datasets';
  import { longDate, toDay, today } from '#shared/dates';
  import { counted, listed } from '#shared/document/format';
  import { MAX_GAP_DAYS } from '#shared/rates/returns';
  import { pairName } from '#shared/rates/series';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import Card from './Card.svelte';

  const { dataset, last }: { dataset: DatasetSummary; last: string } = $props();
  const age = $derived(Math.max(0, toDay(today()) - toDay(last)));
  const defunct = $derived(datasets.defunct(dataset));
  const live = $derived(
    dataset.pairs.filter(({ base, currency }) => !defunct.includes(base) && !defunct.includes(currency)),
  );
  const behind = $derived(live.filter((pair) => toDay(last) - toDay(pair.last) > MAX_GAP_DAYS).map(pairName));

  function open(): void {
    datasets.choose(dataset.id);
    goTo('data');
  }
</script>

<Card
  title="Rates"
  headline="To {longDate(last)}"
  tone={!dataset.bundled && age > MAX_GAP_DAYS ? 'warning' : undefined}
  link="Open Data"
  onopen={open}
>
  <p>{age === 0 ? 'The last quote is today’s.' : `The last quote is ${counted(age, 'day')} old.`}</p>
  {#if behind.length > 0}<p>{listed(behind)} stopped earlier.</p>{/if}
  <p class="muted">
    {dataset.name}, version {dataset.source.version}: {counted(live.length, 'pair')} still quoted.
  </p>
</Card>
