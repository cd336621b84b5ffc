<script lang="ts">
  import Popover from './Popover.svelte';

  const { term, text }: { term: string; text: string } = $props();
</script>

<Popover>
  {#snippet trigger(attributes)}
    <button type="button" aria-label="Help" title="What is {term.toLowerCase()}?" {...attributes}>?</button>
  {/snippet}
  {text}
</Popover>

<style>
  button {
    flex: none;
    width: 15px;
    height: 15px;
    padding: 0;
    border: 1px solid var(--line-strong);
    border-radius: 50%;
    color: var(--muted);
    background: none;
    font-size: 10px;
    line-height: 1;
    cursor: help;
  }
</style>
