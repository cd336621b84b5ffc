<script lang="ts">
  import type { FiguresBlock } from '#shared/document/blocks';
  import { formatValue } from '#shared/document/format';

  const { block }: { block: FiguresBlock } = $props();
</script>

<dl>
  {#each block.figures as { label, value, format, hint, tone }, at (at)}
    <div class={tone}>
      <dt class="muted small">{label}</dt>
      <dd class="value" class:words={typeof value === 'string' && value.length > 12}>
        {formatValue(value, format)}{tone === 'rejected' && typeof value === 'number' ? '†' : ''}
      </dd>
      {#if hint}<dd class="muted small">{hint}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(11em, 1fr));
    gap: 0.6em;
    break-inside: avoid;
  }
  div {
    padding: 0.6em 0.9em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  .value {
    font-size: 1.4em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .words {
    padding: 0.2em 0;
    font-size: 1.08em;
  }
  .rejected .value {
    color: var(--danger);
  }
  .warning {
    background: var(--warning-soft);
  }
  .highlight {
    background: var(--accent-soft);
  }
</style>
