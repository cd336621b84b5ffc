<script lang="ts">
  import type { FactsBlock } from '#shared/document/blocks';
  import BlockFrame from './BlockFrame.svelte';

  const { block }: { block: FactsBlock } = $props();
</script>

<BlockFrame title={block.title}>
  <dl>
    {#each block.facts as { label, text }, at (at)}
      <div>
        <dt class="muted">{label}</dt>
        <dd>{text}</dd>
      </div>
    {/each}
  </dl>
</BlockFrame>

<style>
  div {
    display: grid;
    grid-template-columns: min(13em, 30%) minmax(0, 1fr);
    gap: 1em;
    padding: 0.25em 0;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
    white-space: pre-line;
    break-inside: avoid;
  }
</style>
