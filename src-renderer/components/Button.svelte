<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    /** One `primary` a screen. `quiet` is for actions inside rows and headings. */
    kind?: 'primary' | 'normal' | 'quiet' | 'danger';
  }
  const { kind = 'normal', type = 'button', children, ...rest }: Props = $props();
</script>

<button {type} class={kind} {...rest}>{@render children?.()}</button>

<style>
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 30px;
    padding: 4px 12px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:enabled:hover {
    filter: brightness(0.95);
  }
  button:disabled {
    cursor: default;
  }
  .primary,
  .danger {
    border-color: transparent;
    color: var(--on-accent);
    background: var(--accent);
  }
  .danger {
    background: var(--danger);
  }
  .quiet {
    min-height: 24px;
    padding: 1px 6px;
    border-color: transparent;
    color: var(--accent);
    background: none;
  }
  .quiet:enabled:hover {
    background: var(--accent-soft);
  }
</style>
