<script lang="ts">
  import Button from './Button.svelte';
  import Icon from './Icon.svelte';
  import Popover from './Popover.svelte';

  interface Props {
    label: string;
    items: { label: string; action(): unknown; disabled?: boolean }[];
    kind?: 'primary' | 'normal' | 'quiet';
    disabled?: boolean;
  }
  const { label, items, kind, disabled }: Props = $props();
</script>

<Popover menu>
  {#snippet trigger(attributes)}
    <Button {kind} {disabled} {...attributes}>{label}<Icon path="M6 8.5l4 4 4-4" /></Button>
  {/snippet}
  {#each items as item, at (at)}
    <button type="button" disabled={item.disabled} onclick={() => item.action()}>{item.label}</button>
  {/each}
</Popover>

<style>
  button {
    display: block;
    width: 100%;
    min-width: 140px;
    padding: 6px 10px;
    border: 0;
    border-radius: 4px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:enabled:hover {
    background: var(--accent-soft);
  }
</style>
