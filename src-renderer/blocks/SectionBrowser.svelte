<script lang="ts">
  import type { Section } from '#shared/document/blocks';
  import Blocks from './Blocks.svelte';

  /** One section at a time, beside a list of them all. */
  const { sections }: { sections: readonly Section[] } = $props();
  const listed = $derived(sections.filter(({ workbookOnly }) => !workbookOnly));
  let chosen = $state<string>();
  const shown = $derived(listed.find(({ id }) => id === chosen) ?? listed[0]);
</script>

<div class="browser">
  <nav aria-label="Sections">
    {#each listed as { id, title } (id)}
      <button type="button" aria-current={id === shown.id} onclick={() => (chosen = id)}>{title}</button>
    {/each}
  </nav>
  {#key shown}<Blocks blocks={shown.blocks} />{/key}
</div>

<style>
  .browser {
    display: grid;
    grid-template-columns: 190px minmax(0, 1fr);
    align-items: start;
    gap: 14px;
  }
  nav {
    position: sticky;
    top: 0;
    max-height: calc(100vh - 110px);
    padding: 2px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  button {
    width: 100%;
    padding: 5px 8px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
  }
  button[aria-current='true'] {
    color: var(--accent);
    background: var(--accent-soft);
    font-weight: 500;
  }
</style>
