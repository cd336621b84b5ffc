<script lang="ts">
  import { longDate } from '#shared/dates';
  import { counted } from '#shared/document/format';
  import type { ImportPreview } from '#shared/import/preview';
  import { LEFT_OUT_BY_USER, quotationText, type ReadColumn } from '#shared/import/reading';
  import { countFindings } from '#shared/rates/overview';
  import { rateText, samePair } from '#shared/rates/pair';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import { importer } from './importer.svelte';
  import PairDialog from './PairDialog.svelte';

  const FIRST_ROWS = 200;

  const { preview }: { preview: ImportPreview } = $props();
  let editing = $state.raw<ReadColumn | null>(null);
  let expanded = $state(false);

  function seriesOf({ used, quotation }: ReadColumn): ImportPreview['series'][number] | undefined {
    return used && quotation ? preview.series.find((series) => samePair(series, quotation)) : undefined;
  }
</script>

<div class="card">
  <table class="list" aria-label="What each column holds">
    <thead>
      <tr>
        <th scope="col">Read</th>
        <th scope="col">In the file</th>
        <th scope="col">Understood as</th>
        <th scope="col">History</th>
        <th scope="col"><span class="visually-hidden">Change</span></th>
      </tr>
    </thead>
    <tbody>
      {#each expanded ? preview.columns : preview.columns.slice(0, FIRST_ROWS) as column, at (at)}
        {@const { label, quotation, used, reason } = column}
        {@const series = seriesOf(column)}
        <tr>
          <td>
            <Checkbox
              hideLabel
              label="Read {label}"
              disabled={!quotation && reason !== LEFT_OUT_BY_USER}
              bind:checked={() => used, (read) => importer.tick(column, Boolean(read))}
            />
          </td>
          <th scope="row" class:muted={!used}>{label}</th>
          <td>
            {#if series}
              <p>
                1 {series.base} = <strong>{rateText(series.latest)}</strong>
                {series.currency} on {longDate(series.last)}
              </p>
            {:else}
              <p class="muted">
                {!used ? 'Left out' : preview.question && quotation ? quotationText(quotation) : 'No quotes'}
              </p>
            {/if}
            <p class="muted small">
              {reason}
              {#if series && quotation && quotation.units > 1}The file quotes {quotation.units}
                {quotation.base}.{/if}
              {#if series?.findings.length}<span class="flag">
                  Findings: {countFindings(series.findings)}.
                </span>{/if}
            </p>
          </td>
          <td>
            {#if series}
              <div class="history">
                <svg viewBox="-1 -2 122 30" aria-hidden="true">
                  <polyline points={series.outline.map(([x, y]) => `${120 * x},${26 - 26 * y}`).join(' ')} />
                </svg>
                <p class="muted small">
                  {counted(
                    series.count,
                    series.frequency === 'daily' ? 'quote' : `${series.frequency} quote`,
                  )} from {series.first.slice(0, 4)}
                </p>
              </div>
            {/if}
          </td>
          <td class="number">
            <Button kind="quiet" aria-label="Set the pair of {label}" onclick={() => (editing = column)}>
              {quotation ? 'Change…' : 'Set the pair…'}
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if !expanded && preview.columns.length > FIRST_ROWS}
    <Button kind="quiet" onclick={() => (expanded = true)}>
      Show all {counted(preview.columns.length, 'column')}
    </Button>
  {/if}
</div>
{#if editing}<PairDialog column={editing} onclose={() => (editing = null)} />{/if}

<style>
  .card {
    padding-block: 6px;
  }
  tbody th {
    max-width: 220px;
    overflow-wrap: anywhere;
  }
  .history {
    white-space: nowrap;
  }
  svg {
    display: block;
    width: 122px;
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
  }
  .flag {
    color: var(--warning);
  }
</style>
