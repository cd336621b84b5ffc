<script lang="ts">
  import type { Position } from '#shared/analyses/portfolio/options';
  import { positionColumns, positionsOf } from '#shared/analyses/portfolio/positions-table';
  import type { PlainTable } from '#shared/import/plain-table';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { checked } from '../../app/checked';
  import TableSource from '../../components/TableSource.svelte';
  import { editor } from './desk.svelte';
  import PositionsPreview from './PositionsPreview.svelte';

  const { onclose }: { onclose(): void } = $props();
  let table = $state.raw<PlainTable | null>(null);
  let chosen = $state<{ currency?: string; amount?: string }>({});
  let amountIn = $state<Position['amountIn']>('currency');
  let replacing = $state(editor.body.example === true);
  const offered = $derived(table && positionColumns(table));
  const outcome = $derived(table && checked(() => positionsOf(table as PlainTable, chosen, amountIn)));

  function take(read: PlainTable | null): void {
    table = read;
    chosen = { currency: offered?.currency[0], amount: offered?.amount[0] };
  }

  function apply(): void {
    if (!outcome?.ok) return;
    editor.body.positions = [...(replacing ? [] : editor.body.positions), ...outcome.value];
    if (replacing && editor.body.example) editor.body.name = 'Pasted positions';
    onclose();
  }
</script>

<Dialog title="Paste positions" draft={table !== null} {onclose} onsubmit={apply}>
  <TableSource
    text="Paste cells from Excel now, or drop a file here: a row for each position, with a currency code and an amount."
    ontable={take}
  />
  {#if offered && outcome}
    {#if offered.currency.length > 1 || offered.amount.length > 1}
      <div class="columns">
        <SelectField
          label="Column of currencies"
          choices={choicesOf(offered.currency)}
          bind:value={chosen.currency}
        />
        <SelectField
          label="Column of amounts"
          choices={choicesOf(offered.amount)}
          bind:value={chosen.amount}
        />
      </div>
    {/if}
    <Segmented
      label="The amounts are in"
      choices={[
        { value: 'currency', label: 'Each row’s currency' },
        { value: 'base', label: editor.body.base },
      ]}
      bind:value={amountIn}
    />
    <Checkbox label="Replace the present positions" bind:checked={replacing} />
    {#if outcome.ok}<PositionsPreview positions={outcome.value} />{:else}<Notice tone="rejected" alert>
        {outcome.reason}
      </Notice>{/if}
  {/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={!outcome?.ok}>
      Use these positions
    </Button>{/snippet}
</Dialog>
