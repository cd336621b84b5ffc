<script lang="ts">
  import { untrack } from 'svelte';
  import type { DatasetDetail, DatasetSummary } from '#shared/api/datasets';
  import { counted } from '#shared/document/format';
  import { seriesTable } from '#shared/rates/overview';
  import { samePair } from '#shared/rates/pair';
  import { pairName } from '#shared/rates/series';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo, onCommand } from '../../app/navigation.svelte';
  import { remembered } from '../../app/remembered.svelte';
  import { Work } from '../../app/work.svelte';
  import Table from '../../blocks/Table.svelte';
  import Button from '../../components/Button.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import Menu from '../../components/Menu.svelte';
  import Notice from '../../components/Notice.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AdjustmentsTab from './AdjustmentsTab.svelte';
  import { exportQuotes, remove, rename } from './dataset-actions';
  import { importer } from './importer.svelte';
  import PairList from './PairList.svelte';
  import PairTab from './PairTab.svelte';
  import SpliceDialog from './SpliceDialog.svelte';
  import VersionsTab from './VersionsTab.svelte';

  const { dataset }: { dataset: DatasetSummary } = $props();
  const work = new Work();
  const chosen = remembered('data.pair', 'EUR/USD');
  let tab = $state('pair');
  /** The two arrive together, so that no action pairs one dataset's findings with another's id. */
  let loaded = $state.raw<{ dataset: DatasetSummary; detail: DatasetDetail } | null>(null);

  $effect(() => {
    const wanted = dataset;
    untrack(() =>
      work.do(async (control) => {
        const detail = await call('datasets.detail', { id: wanted.id }, control);
        if (!control.signal?.aborted) loaded = { dataset: wanted, detail };
      }),
    );
    return () => work.cancel();
  });

  const series = $derived(loaded?.detail.series ?? []);
  const pair = $derived(series.find((each) => pairName(each) === chosen.value) ?? series[0]);
  const toSplice = $derived.by(() => {
    const { splice } = importer;
    return splice && splice.dataset === loaded?.dataset.id
      ? series.find((each) => samePair(each, splice.pair))
      : undefined;
  });
  const quotes = $derived(dataset.pairs.reduce((sum, { count }) => sum + count, 0));
  const items = $derived([
    { label: 'Rename…', action: () => rename(dataset) },
    { label: 'Export as CSV…', action: () => exportQuotes(dataset, true) },
    {
      label: 'Export without exclusions and rescalings…',
      action: () => exportQuotes(dataset, false),
      disabled: !loaded?.detail.adjustments.length,
    },
    {
      label: 'Delete…',
      action: () => remove(dataset),
      disabled: dataset.bundled && datasets.all.length === 1,
    },
  ]);

  function show(name: string): void {
    chosen.value = name;
    tab = 'pair';
  }

  onCommand('show-currency', (code: string) => {
    const found =
      dataset.pairs.find(({ currency }) => currency === code) ??
      dataset.pairs.find(({ base }) => base === code);
    if (found) show(pairName(found));
  });

  function startImport(): void {
    importer.outcome = null;
    importer.open = true;
  }
</script>

<ScreenLayout
  title="Data"
  subtitle="{dataset.name}, version {dataset.source.version}: {counted(quotes, 'quote')} in {counted(
    dataset.pairs.length,
    'pair',
  )}"
  {work}
>
  {#snippet actions()}
    <Menu label="Manage" {items} />
    <Button kind="primary" onclick={startImport}>Import rates…</Button>
  {/snippet}
  {#snippet options()}
    <DatasetField />
    {#if pair}<PairList {series} chosen={pairName(pair)} onchoose={show} />{/if}
  {/snippet}

  {#if importer.outcome?.id === dataset.id && importer.outcome.version === dataset.source.version}
    <div role="status">
      <Notice>
        {importer.outcome.summary}
        {#snippet action()}<Button onclick={() => goTo('overview')}>Go to the next step</Button>
          <Button kind="quiet" onclick={() => (importer.outcome = null)}>Dismiss</Button>{/snippet}
      </Notice>
    </div>
  {/if}
  {#if loaded && pair}
    {@const { adjustments, versions } = loaded.detail}
    <Tabs
      label="Dataset details"
      bind:value={tab}
      tabs={[
        { value: 'pair', label: pairName(pair) },
        { value: 'all', label: 'All pairs' },
        { value: 'adjustments', label: `Adjustments (${adjustments.length})` },
        { value: 'versions', label: `Versions (${versions.length})` },
      ]}
    >
      {#if tab === 'pair'}
        <PairTab dataset={loaded.dataset} {pair} {adjustments} />
      {:else if tab === 'all'}
        <Table block={seriesTable(series)} onpick={(row) => show(pairName(series[row]))} />
      {:else if tab === 'adjustments'}
        <AdjustmentsTab {...loaded} />
      {:else}
        <VersionsTab dataset={loaded.dataset} {versions} />
      {/if}
    </Tabs>
  {/if}
</ScreenLayout>

{#if loaded && toSplice}
  <SpliceDialog
    dataset={loaded.dataset}
    pair={toSplice}
    older={importer.splice?.older}
    onclose={() => (importer.splice = null)}
  />
{/if}
