<script lang="ts">
  import type { Work } from '../app/work.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  const { work, label = 'Computing' }: { work: Work; label?: string } = $props();

  /** A dialog's own Cancel, and Escape, stop the work that it shows. */
  function stopWithDialog(status: HTMLElement): () => void {
    const dialog = status.closest('dialog');
    return () => queueMicrotask(() => dialog?.isConnected === false && work.cancel());
  }
</script>

{#if work.busy}
  <div class="card" data-busy {@attach stopWithDialog}>
    {#if work.progress}
      <progress aria-label={label} value={work.progress.done}></progress>
    {:else}
      <progress aria-label={label}></progress>
    {/if}
    <span>
      {work.progress?.label ?? label}{work.timeLeft === null ? '…' : `, ${work.timeLeft}`}
    </span>
    <Button kind="quiet" onclick={() => work.cancel()}>Cancel</Button>
  </div>
{:else if work.error}
  <Notice tone="rejected" alert>{work.error.message}</Notice>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 6px 12px;
    /* Quick work finishes before it shows, so live controls do not flicker. */
    animation: appear 0s 250ms backwards;
  }
  progress {
    flex: none;
    width: 160px;
    accent-color: var(--accent);
  }
  span {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
