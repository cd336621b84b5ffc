<script lang="ts">
  import type { StressOptions } from '#shared/factors/options';
  import type { StressResult } from '#shared/factors/result';
  import type { Block, Section } from '#shared/document/blocks';
  import { stressView, type StressTab } from '../../app/stress-form.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import type { Choice } from '../../components/field';
  import Tabs from '../../components/Tabs.svelte';
  import CurrencyTab from './CurrencyTab.svelte';
  import RatingsTab from './RatingsTab.svelte';
  import SummaryTab from './SummaryTab.svelte';

  const { result, options, sections }: { result: StressResult; options: StressOptions; sections: Section[] } =
    $props();

  const TABS: Choice<StressTab>[] = [
    { value: 'summary', label: 'Summary' },
    { value: 'currency', label: 'By currency' },
    { value: 'ratings', label: 'By rating' },
    { value: 'peers', label: 'Peers' },
    { value: 'warnings', label: 'All warnings' },
    { value: 'methods', label: 'Method notes' },
    { value: 'data', label: 'Data' },
  ];

  function blocksOf(id: string): Block[] {
    return sections.find((section) => section.id === id)?.blocks ?? [];
  }

  const tabs = $derived(TABS.filter(({ value }) => value !== 'peers' || blocksOf('peers').length > 0));
  const tab = $derived(tabs.find(({ value }) => value === stressView.value.tab)?.value ?? 'summary');
</script>

<Tabs label="Results" {tabs} bind:value={() => tab, (chosen) => (stressView.value.tab = chosen)}>
  {#if tab === 'summary'}
    <SummaryTab {result} {blocksOf} />
  {:else if tab === 'currency'}
    <CurrencyTab {result} {blocksOf} />
  {:else if tab === 'ratings'}
    <RatingsTab {result} {options} {blocksOf} />
  {:else}
    <Blocks blocks={blocksOf(tab)} />
  {/if}
</Tabs>
