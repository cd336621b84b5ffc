<script lang="ts">
  import { defaultGridText } from '../../app/deal-grid';
  import { setup } from '../../app/pools.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import GridField from '../../components/GridField.svelte';
  import NoGrid from '../../components/NoGrid.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import CriteriaBar from './CriteriaBar.svelte';
  import { openGrid, sizing } from './on-grid.svelte';

  const { base }: { base: string } = $props();
  const TABS = [
    { value: 'summary', label: 'Enhancement' },
    { value: 'criteria', label: 'Criteria' },
  ];
  const tab = $derived(setup.value.tab === 'criteria' ? 'criteria' : 'summary');

  $effect(() => void openGrid.load());
</script>

{#if !openGrid.summary}
  <NoGrid {base} />
{:else}
  <div style:max-width="420px">
    <GridField label="Grid" {base} none={defaultGridText(base)} bind:value={openGrid.chosen} />
  </div>
  {#if openGrid.error}
    <Notice tone="rejected" alert>{openGrid.error}</Notice>
  {:else if !openGrid.record}
    <div data-busy></div>
  {:else}
    <AnalysisResults
      analysis={sizing}
      waiting={{ title: 'Sizing the deal', text: 'The figures follow the form as you type.' }}
    >
      <Tabs label="Results" tabs={TABS} bind:value={() => tab, (id) => (setup.value.tab = id)}>
        {#if tab === 'criteria'}<CriteriaBar />{/if}
        <Blocks blocks={sizing.section(tab)?.blocks ?? []} />
      </Tabs>
    </AnalysisResults>
  {/if}
{/if}
