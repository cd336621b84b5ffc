<script lang="ts">
  import type { Section } from '#shared/document/blocks';
  import Blocks from './Blocks.svelte';

  const { sections }: { sections: readonly Section[] } = $props();
</script>

{#each sections as { id, title, blocks } (id)}
  <div class="stack">
    <h2>{title}</h2>
    <Blocks {blocks} />
  </div>
{/each}
