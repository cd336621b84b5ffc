<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';

  interface Props {
    title: string;
    /** The one thing that the card has to say. */
    headline: string;
    tone?: 'danger' | 'warning' | 'muted';
    /** Names the screen that has the rest. */
    link: string;
    onopen(): void;
    children?: Snippet;
  }
  const { title, headline, tone, link, onopen, children }: Props = $props();
</script>

<div class="card stack" role="group" aria-label={title}>
  <div class="top">
    <h3 class="muted">{title}</h3>
    <Button kind="quiet" onclick={onopen}>{link}</Button>
  </div>
  <p class="headline {tone}">{headline}</p>
  {@render children?.()}
</div>

<style>
  .card {
    gap: 6px;
    padding-top: 8px;
    overflow-wrap: anywhere;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: -8px;
  }
  .headline {
    font-size: 1.3em;
    font-weight: 600;
    line-height: 1.25;
  }
  .danger {
    color: var(--danger);
  }
  .warning {
    color: var(--warning);
  }
</style>
