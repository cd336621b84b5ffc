<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { call } from '../app/bridge';
  import Button from './Button.svelte';

  /** Open for as long as it is mounted: wrap it in an `{#if}`. */
  interface Props {
    title: string;
    onclose(): void;
    /** Called by Enter, and by a button of type `submit`. */
    onsubmit?(): void;
    wide?: boolean;
    /** What it edits, where buttons change that too. Without it, any input is an edit. Null has nothing to lose. */
    draft?: unknown;
    children: Snippet;
    /** Stands after the Cancel button. Without it, that button says Close. */
    actions?: Snippet;
  }
  const { title, onclose, onsubmit, wide, draft, children, actions }: Props = $props();
  const id = $props.id();
  const opened = untrack(() => JSON.stringify(draft));
  let typed = $state(false);
  let asking = $state(false);
  const edited = $derived(
    actions !== undefined && (draft === undefined ? typed : JSON.stringify(draft) !== opened),
  );

  $effect(() => {
    if (!edited) return;
    const holding = new AbortController();
    void call('workspace.hold', undefined, { signal: holding.signal });
    return () => holding.abort();
  });

  /** The browser lets a page prevent only the first Escape of several, so the dialog may have to open again. */
  function escape(event: Event & { currentTarget: HTMLDialogElement }): void {
    if (!edited) return event.type === 'close' ? onclose() : undefined;
    event.preventDefault();
    if (event.type === 'close') event.currentTarget.showModal();
    else asking = !asking;
  }

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    event.stopPropagation();
    if (!asking) onsubmit?.();
  }
</script>

<dialog
  class:wide
  aria-labelledby={id}
  data-edited={edited || undefined}
  oncancel={escape}
  onclose={escape}
  {@attach open}
>
  <form onsubmit={submit} oninput={() => ([typed, asking] = [true, false])}>
    <h2 {id}>{title}</h2>
    <div class="stack body">{@render children()}</div>
    <div class="row end">
      {#if asking}
        <strong role="alert">Discard your edits?</strong>
        <Button onclick={() => (asking = false)}>Keep editing</Button>
        <Button kind="danger" onclick={onclose}>Discard edits</Button>
      {:else}
        <Button onclick={onclose}>{actions ? 'Cancel' : 'Close'}</Button>
        {@render actions?.()}
      {/if}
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
  /* A preview would be of the value before the refused entry. */
  form:has(:global(input:invalid)) :global(:is(.notice, table:not(:has(input)))) {
    visibility: hidden;
  }
  .end {
    justify-content: flex-end;
  }
</style>
