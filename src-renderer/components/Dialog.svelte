<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  /** Open for as long as it is mounted: wrap it in an `{#if}`. */
  interface Props {
    title: string;
    onclose(): void;
    /** Called by Enter, and by a button of type `submit`. */
    onsubmit?(): void;
    wide?: boolean;
    children: Snippet;
    /** Stands after the Cancel button. Without it, that button says Close. */
    actions?: Snippet;
  }
  const { title, onclose, onsubmit, wide, children, actions }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onsubmit?.();
  }
</script>

<dialog class:wide aria-labelledby={id} {onclose} {@attach open}>
  <form onsubmit={submit}>
    <h2 {id}>{title}</h2>
    <div class="stack body">{@render children()}</div>
    <div class="row end">
      <Button onclick={onclose}>{actions ? 'Cancel' : 'Close'}</Button>
      {@render actions?.()}
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 480px;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    color: inherit;
    background: var(--surface);
    box-shadow: 0 8px 32px #0004;
  }
  .wide {
    width: 920px;
  }
  dialog::backdrop {
    background: #0b101866;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 60px);
  }
  h2,
  .end {
    padding: 14px 20px;
    overflow-wrap: anywhere;
  }
  .body {
    padding: 3px 20px;
    overflow-y: auto;
  }
  .end {
    justify-content: flex-end;
  }
</style>
