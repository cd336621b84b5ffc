<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { NoteBlock } from '#shared/document/blocks';

  interface Props {
    tone?: NoteBlock['tone'];
    /** Read out at once by a screen reader: for errors. */
    alert?: boolean;
    children: Snippet;
    action?: Snippet;
  }
  const { tone = 'info', alert, children, action }: Props = $props();
</script>

<div class="notice {tone}" role={alert ? 'alert' : undefined}>
  <p>{@render children()}</p>
  {@render action?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 0.55em 0.9em;
    border-left: 3px solid var(--line-strong);
    border-radius: 0 4px 4px 0;
    background: var(--sunken);
    break-inside: avoid;
  }
  :global(.paper) .notice {
    padding-block: 0.35em;
    line-height: 1.35;
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .verdict {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .warning {
    border-color: var(--warning);
    background: var(--warning-soft);
  }
  .rejected {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
