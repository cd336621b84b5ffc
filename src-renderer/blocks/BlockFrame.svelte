<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ON_PAPER } from './medium';

  interface Props {
    title?: string;
    caption?: string;
    /** Never split between pages. */
    whole?: boolean;
    /** On screen only. */
    action?: Snippet;
    children: Snippet;
  }
  const { title, caption, whole, action, children }: Props = $props();
</script>

<div class="frame" class:card={!ON_PAPER} class:whole role="group" aria-label={title}>
  {#if title}
    <div class="top">
      <p>{title}</p>
      {#if !ON_PAPER}{@render action?.()}{/if}
    </div>
  {/if}
  {@render children()}
  {#if caption}<p class="caption muted small">{caption}</p>{/if}
</div>

<style>
  .frame {
    min-width: 0;
  }
  .whole {
    break-inside: avoid;
  }
  .top {
    display: flex;
    align-items: flex-start;
    gap: 8px;
    margin-bottom: 0.45em;
    break-after: avoid;
  }
  .top p {
    flex: 1;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .top :global(.quiet) {
    margin: -3px -6px -3px 0;
    font-size: 0.92em;
    font-weight: 400;
  }
  .caption {
    margin-top: 0.5em;
    break-before: avoid;
    overflow-wrap: anywhere;
  }
</style>
