<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Pass `open` when a field inside has an error. */
  const { title, open = false, children }: { title: string; open?: boolean; children: Snippet } = $props();
  let details: HTMLDetailsElement;

  function reveal(): void {
    details.open = true;
  }

  $effect(() => {
    if (open) reveal();
  });
</script>

<details bind:this={details} oninvalidcapture={reveal}>
  <summary>{title}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  details {
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  div {
    padding-top: 10px;
  }
</style>
