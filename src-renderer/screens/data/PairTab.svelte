<script lang="ts">
  import type { DatasetSummary } from '#shared/api/datasets';
  import { longDate, toIso } from '#shared/dates';
  import { counted } from '#shared/document/format';
  import { quotationText } from '#shared/import/reading';
  import { FINDING_LABELS } from '#shared/rates/findings';
  import type { SeriesOverview } from '#shared/rates/overview';
  import { rateText, samePair } from '#shared/rates/pair';
  import { rateChart } from '#shared/rates/rate-chart';
  import { pairName, type Adjustment, type RateSeries } from '#shared/rates/series';
  import { openMisreads } from '#shared/rates/settling';
  import { call } from '../../app/bridge';
  import Chart from '../../charts/Chart.svelte';
  import Button from '../../components/Button.svelte';
  import AdjustDialog, { type Proposal } from './AdjustDialog.svelte';
  import { settleMisread } from './dataset-actions';
  import SpliceDialog from './SpliceDialog.svelte';

  /** Every quote of thirty years, so that zooming in shows single days. */
  const POINTS_ON_SCREEN = 8000;
  const FIRST_FINDINGS = 100;

  interface Props {
    dataset: DatasetSummary;
    pair: SeriesOverview;
    adjustments: Adjustment[];
  }
  const { dataset, pair, adjustments }: Props = $props();
  let shown = $state.raw<{ quotes: RateSeries; pair: SeriesOverview; adjustments: Adjustment[] } | null>(
    null,
  );
  let proposal = $state.raw<Proposal | null>(null);
  let splicing = $state(false);

  $effect(() => {
    const wanted = { pair, adjustments };
    let current = true;
    void call('datasets.quotes', { id: dataset.id, base: pair.base, currency: pair.currency }).then(
      (quotes) => {
        if (current) shown = { quotes, ...wanted };
      },
    );
    return () => (current = false);
  });

  const chart = $derived(
    shown && {
      ...rateChart(shown.quotes, shown.pair.findings, shown.adjustments, POINTS_ON_SCREEN),
      caption: `${counted(shown.pair.count, `${shown.pair.frequency} quote`)} from ${longDate(shown.pair.first)}. On ${longDate(shown.pair.last)}, 1 ${shown.pair.base} = ${rateText(shown.pair.latest)} ${shown.pair.currency}.`,
    },
  );
</script>

{#if chart}
  <Chart block={chart} zoom onpoint={(_, { x }) => (proposal = { kind: 'exclude', date: toIso(x) })} />
{/if}

<div class="card stack">
  <div class="row">
    <h3>Findings for {pairName(pair)}</h3>
    <Button onclick={() => (proposal = { kind: 'exclude' })}>Exclude a quote…</Button>
    <Button onclick={() => (proposal = { kind: 'rescale' })}>Record a rescaling…</Button>
    <Button onclick={() => (proposal = { kind: 'confirm' })}>Confirm a move…</Button>
    <Button onclick={() => (splicing = true)}>Splice onto older rates…</Button>
  </div>
  {#if pair.findings.length === 0}
    <p class="muted">None: no gap, spike, break, stale quotes or peg.</p>
  {:else}
    <table class="list" aria-label="Findings for {pairName(pair)}">
      <thead>
        <tr>
          <th scope="col">Finding</th>
          <th scope="col">Date</th>
          <th scope="col">Detail</th>
          <th scope="col"><span class="visually-hidden">Action</span></th>
        </tr>
      </thead>
      <tbody>
        {#each pair.findings.slice(0, FIRST_FINDINGS) as { kind, date, message, factor }, at (at)}
          {@const misread =
            kind === 'misread' && openMisreads(adjustments, pair).find((each) => each.date === date)}
          <tr>
            <th scope="row">{FINDING_LABELS[kind]}</th>
            <td class="date">{date}</td>
            <td>{message}</td>
            <td class="number" style:white-space="nowrap">
              {#if kind === 'spike'}
                <Button kind="quiet" onclick={() => (proposal = { kind: 'exclude', date })}>Exclude…</Button>
              {:else if factor !== undefined}
                <Button kind="quiet" onclick={() => (proposal = { kind: 'rescale', date, factor })}>
                  Rescale…
                </Button>
              {/if}
              {#if kind === 'spike' || kind === 'break'}
                <Button kind="quiet" onclick={() => (proposal = { kind: 'confirm', date })}>
                  It is real…
                </Button>
              {:else if misread}
                {#if misread.correction}
                  <Button kind="quiet" onclick={() => settleMisread(dataset, misread, 'correcting')}>
                    Read it as {quotationText(misread.correction)}…
                  </Button>
                {/if}
                <Button kind="quiet" onclick={() => settleMisread(dataset, misread, 'confirming')}>
                  It is right…
                </Button>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if pair.findings.length > FIRST_FINDINGS}
      <p class="muted">The first {FIRST_FINDINGS} of {counted(pair.findings.length, 'finding')}.</p>
    {/if}
  {/if}
</div>

{#if proposal && shown && samePair(shown.quotes, pair)}
  <AdjustDialog {dataset} quotes={shown.quotes} {adjustments} {proposal} onclose={() => (proposal = null)} />
{/if}
{#if splicing}<SpliceDialog {dataset} {pair} onclose={() => (splicing = false)} />{/if}

<style>
  h3 {
    flex-basis: 100%;
  }
  .date,
  tbody th {
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
</style>
