<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `text` says what to do next, and `children` is the button that does it. */
  const { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    align-items: center;
    max-width: 460px;
    margin: 12vh auto;
    text-align: center;
  }
</style>
