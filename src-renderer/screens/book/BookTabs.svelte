<script lang="ts">
  import type { Book } from '#shared/analyses/book/present/list';
  import { richCell, type TableBlock } from '#shared/document/blocks';
  import Blocks from '../../blocks/Blocks.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import DealTab from './DealTab.svelte';
  import { analysis, view } from './desk.svelte';

  const { book }: { book: Book } = $props();
  const SECTIONS = {
    summary: 'Deals',
    change: 'Before and after',
    reserves: 'Reserves',
    currencies: 'Currencies',
    obligors: 'Obligors',
  };

  const tabs = $derived([
    ...Object.entries(SECTIONS)
      .filter(([id]) => analysis.section(id))
      .map(([value, label]) => ({ value, label })),
    ...(book.result.deals.length > 0 ? [{ value: 'deal', label: 'One deal' }] : []),
  ]);
  const tab = $derived(tabs.some(({ value }) => value === view.value.tab) ? view.value.tab : 'summary');

  function picker({ columns, rows }: TableBlock): ((row: number) => void) | undefined {
    if (columns[0].id !== 'deal') return undefined;
    return (row) => Object.assign(view.value, { deal: String(richCell(rows[row][0]).value), tab: 'deal' });
  }
</script>

<Tabs label="Results" {tabs} bind:value={() => tab, (id) => (view.value.tab = id)}>
  {#if tab === 'deal'}
    <DealTab {book} />
  {:else}
    {#key tab}<Blocks blocks={analysis.section(tab)?.blocks ?? []} {picker} />{/key}
  {/if}
</Tabs>
