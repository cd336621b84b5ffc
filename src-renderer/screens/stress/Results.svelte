<script lang="ts">
  import type { StressOptions } from '#shared/factors/options';
  import type { StressResult } from '#shared/factors/result';
  import type { Block, Section } from '#shared/document/blocks';
  import Blocks from '../../blocks/Blocks.svelte';
  import type { Choice } from '../../components/field';
  import Tabs from '../../components/Tabs.svelte';
  import CurrencyTab from './CurrencyTab.svelte';
  import RatingsTab from './RatingsTab.svelte';
  import { view, type StressTab } from './study.svelte';
  import SummaryTab from './SummaryTab.svelte';

  const { result, options, sections }: { result: StressResult; options: StressOptions; sections: Section[] } =
    $props();

  const TABS: Choice<StressTab>[] = [
    { value: 'summary', label: 'Summary' },
    { value: 'currency', label: 'By currency' },
    { value: 'ratings', label: 'By rating' },
    { value: 'warnings', label: 'All warnings' },
    { value: 'methods', label: 'Method notes' },
    { value: 'data', label: 'Data' },
  ];

  function blocksOf(id: string): Block[] {
    return sections.find((section) => section.id === id)?.blocks ?? [];
  }
</script>

<Tabs label="Results" tabs={TABS} bind:value={view.value.tab}>
  {#if view.value.tab === 'summary'}
    <SummaryTab {result} {blocksOf} />
  {:else if view.value.tab === 'currency'}
    <CurrencyTab {result} {blocksOf} />
  {:else if view.value.tab === 'ratings'}
    <RatingsTab {result} {options} {blocksOf} />
  {:else}
    <Blocks blocks={blocksOf(view.value.tab)} />
  {/if}
</Tabs>
