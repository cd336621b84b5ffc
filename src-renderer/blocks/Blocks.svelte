<script lang="ts">
  import type { Block, TableBlock } from '#shared/document/blocks';
  import Chart from '../charts/Chart.svelte';
  import Notice from '../components/Notice.svelte';
  import Facts from './Facts.svelte';
  import Figures from './Figures.svelte';
  import { ON_PAPER } from './medium';
  import Table from './Table.svelte';

  interface Props {
    blocks: readonly Block[];
    /** Gives the `onpick` of a table whose cells lead somewhere. */
    picker?(table: TableBlock): ((row: number, column: number) => void) | undefined;
  }
  const { blocks, picker }: Props = $props();

  const rows = $derived.by(() => {
    const isHalf = (block: Block): boolean => 'half' in block && block.half === true;
    const found: Block[][] = [];
    for (const block of blocks) {
      const last = found.at(-1);
      if (last?.length === 1 && isHalf(last[0]) && isHalf(block)) last.push(block);
      else found.push([block]);
    }
    return found;
  });
</script>

{#snippet one(block: Block)}
  {#if block.type === 'table'}
    <Table {block} onpick={picker?.(block)} />
  {:else if block.type === 'chart' || block.type === 'heatmap'}
    <Chart {block} />
  {:else if block.type === 'figures'}
    <Figures {block} />
  {:else if block.type === 'facts'}
    <Facts {block} />
  {:else if block.type === 'heading'}
    <svelte:element this={ON_PAPER ? 'h2' : 'h3'} class="heading">{block.text}</svelte:element>
  {:else}
    {#snippet words()}{#if block.lead}<strong>{block.lead}</strong>{/if}
      {block.text}{/snippet}
    {#if block.tone}<Notice tone={block.tone}>{@render words()}</Notice>{:else}<p class="prose">
        {@render words()}
      </p>{/if}
  {/if}
{/snippet}

<div class="blocks">
  {#each rows as row, at (at)}
    {#if row.length > 1}
      <div class="pair">{@render one(row[0])}{@render one(row[1])}</div>
    {:else}
      {@render one(row[0])}
    {/if}
  {/each}
</div>

<style>
  .blocks {
    min-width: 0;
  }
  .blocks > :global(* + *) {
    margin-top: 1em;
  }
  .blocks > :global(.notice + .notice) {
    margin-top: 0.45em;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 25em), 1fr));
    gap: 1em;
    break-inside: avoid;
  }
  .heading {
    padding-top: 0.4em;
    font-size: 1.1em;
    break-after: avoid;
  }
  /* An introduction stays with what it introduces. */
  .prose:first-child {
    break-after: avoid;
  }
  .prose {
    max-width: 70em;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
