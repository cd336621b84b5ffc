<script lang="ts">
  import type { DatasetDetail, DatasetSummary } from '#shared/api/datasets';
  import { describeAdjustment } from '#shared/rates/adjustments';
  import { pairName } from '#shared/rates/series';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { withdraw } from './dataset-actions';

  const { dataset, detail }: { dataset: DatasetSummary; detail: DatasetDetail } = $props();
</script>

{#if detail.adjustments.length === 0}
  <EmptyState
    title="The quotes are as imported"
    text="Choose a pair to exclude a bad quote, record a rescaling, confirm a move or splice it onto older rates. Each is listed here and in reports, with its reason."
  />
{:else}
  <div class="card">
    <table class="list" aria-label="Adjustments">
      <thead>
        <tr>
          <th scope="col">Pair</th>
          <th scope="col">Adjustment</th>
          <th scope="col">Reason</th>
          <th scope="col"><span class="visually-hidden">Action</span></th>
        </tr>
      </thead>
      <tbody>
        {#each detail.adjustments as adjustment, at (at)}
          <tr>
            <th scope="row">{pairName(adjustment)}</th>
            <td>{describeAdjustment(adjustment)}</td>
            <td style:overflow-wrap="anywhere" style:width="35%">{adjustment.reason}</td>
            <td class="number">
              {#if adjustment.kind !== 'misread'}<Button
                  kind="quiet"
                  onclick={() => withdraw(dataset, detail, at)}
                >
                  Withdraw…
                </Button>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
