<script lang="ts">
  import Button from '../components/Button.svelte';
  import { dismissToast, toasts } from './toasts.svelte';

  let stack: HTMLElement;

  // Shown anew each time, since the latest entry in the top layer covers an open dialog.
  $effect(() => {
    stack.hidePopover();
    if (toasts.length > 0) stack.showPopover();
  });
</script>

<div bind:this={stack} popover="manual">
  {#each toasts as { id, text, failure } (id)}
    <div class="card" class:failure role={failure ? 'alert' : 'status'}>
      <p>{text}</p>
      {#if failure}<Button kind="quiet" onclick={() => dismissToast(id)}>Dismiss</Button>{/if}
    </div>
  {/each}
</div>

<style>
  [popover] {
    inset: auto 12px 12px auto;
    max-width: 480px;
    padding: 8px;
    border: 0;
    color: inherit;
    background: none;
  }
  .card {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-top: 8px;
    padding: 10px 14px;
    border-left: 3px solid var(--accent);
    box-shadow: 0 2px 8px #0003;
    overflow-wrap: anywhere;
  }
  .failure {
    border-left-color: var(--danger);
  }
</style>
