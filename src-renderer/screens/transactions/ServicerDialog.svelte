<script lang="ts">
  import { derivationBlocks } from '#shared/analyses/reserves/present/inputs';
  import { deriveRatios, withReport } from '#shared/deals/servicer-ratios';
  import {
    servicerReportSchema,
    WINDOW_FIELDS,
    WINDOW_NAMES,
    windowsSchema,
  } from '#shared/deals/servicer-report';
  import {
    columnsFor,
    guessColumns,
    SERVICER_ROLES,
    servicerMonthsOf,
    type ServicerColumns,
  } from '#shared/deals/servicer-table';
  import { parseInput } from '#shared/fields';
  import type { PlainTable } from '#shared/import/plain-table';
  import { plain } from '../../app/bridge';
  import { poolEditor } from '../../app/pools.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { checked } from '../../app/checked';
  import TableSource from '../../components/TableSource.svelte';

  const { onclose }: { onclose(): void } = $props();
  let kept = $state.raw(plain(poolEditor.body.servicerReport));
  let read = $state.raw<{ table: PlainTable; source: string } | null>(null);
  let columns = $state<ServicerColumns>({});
  const windows = $state(windowsSchema.parse(poolEditor.body.servicerReport?.windows ?? {}));

  const outcome = $derived(
    (kept ?? read) &&
      checked(() => {
        const { months, notes } = read
          ? servicerMonthsOf(read.table, columns)
          : { months: kept?.months, notes: [] };
        const report = parseInput(servicerReportSchema, { source: (kept ?? read)?.source, months, windows });
        const derived = deriveRatios(report);
        return { report, derived, notes: [...notes, ...derived.notes] };
      }),
  );

  function take(table: PlainTable | null, source: string): void {
    read = table && { table, source };
    columns = table ? guessColumns(table) : {};
  }

  function apply(): void {
    if (!outcome?.ok) return;
    poolEditor.body = withReport(plain(poolEditor.body), outcome.value.report);
    onclose();
  }

  function detach(): void {
    delete poolEditor.body.servicerReport;
    onclose();
  }
</script>

<Dialog
  title="Ratios from a servicer report"
  wide
  draft={[read !== null, windows]}
  {onclose}
  onsubmit={apply}
>
  {#if kept}
    <div class="row">
      <strong>{kept.source}</strong>
      <Button kind="quiet" onclick={() => (kept = undefined)}>Read a newer report</Button>
      <Button kind="quiet" onclick={detach}>Remove it, and keep the ratios</Button>
    </div>
  {:else}
    <TableSource
      text="Drop a CSV or Excel file here, or paste cells: a row or a column for each month, with its sales, receivables, defaults and dilutions. Eighteen months fill the usual windows."
      ledger
      ontable={take}
    />
  {/if}
  {#if read}
    <div class="columns">
      {#each SERVICER_ROLES as role (role)}
        <SelectField
          label="Column of {role === 'month' ? 'months' : role}"
          choices={choicesOf(columnsFor(read.table, role))}
          bind:value={columns[role]}
        />
      {/each}
    </div>
  {/if}
  {#if outcome}
    <div class="windows">
      {#each WINDOW_NAMES as name (name)}<NumberField
          {...WINDOW_FIELDS[name]}
          bind:value={windows[name]}
        />{/each}
    </div>
    {#if outcome.ok}
      {#each outcome.value.notes as note (note)}<Notice tone="warning">{note}</Notice>{/each}
      <Blocks blocks={derivationBlocks(outcome.value.derived)} />
    {:else}
      <Notice tone="rejected" alert>{outcome.reason}</Notice>
    {/if}
  {/if}
  {#snippet actions()}<Button type="submit" kind="primary" disabled={!outcome?.ok}>
      Use these ratios
    </Button>{/snippet}
</Dialog>

<style>
  .windows {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 8px;
  }
</style>
