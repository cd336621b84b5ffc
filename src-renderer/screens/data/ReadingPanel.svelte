<script lang="ts">
  import { DATE_ORDER_LABELS, DATE_ORDERS, DECIMAL_MARK_LABELS, DECIMAL_MARKS } from '#shared/import/formats';
  import type { ImportPreview } from '#shared/import/preview';
  import { datasets } from '../../app/datasets.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf, type Choice } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { importer } from './importer.svelte';

  const { preview }: { preview: ImportPreview } = $props();
  const options = $derived(importer.options ?? {});
  const answered = $derived(Object.values(options).some((value) => value !== undefined));
  const sheets = $derived<Choice<string | undefined>[]>([
    { value: undefined, label: 'Every sheet with rates' },
    ...choicesOf(preview.sheets),
  ]);
  const sheetHint = $derived(
    options.sheet === undefined && preview.sheetsRead.length > 0
      ? `Read: ${preview.sheetsRead.slice(0, 8).join(', ')}`
      : undefined,
  );
  const targets = $derived<Choice<number | null>[]>([
    { value: null, label: 'A new dataset' },
    ...datasets.all.filter(({ bundled }) => !bundled).map(({ id, name }) => ({ value: id, label: name })),
  ]);
  const asked = $derived(preview.question?.option);
  const placeholder = (option: string, settled: string): string =>
    asked === option ? 'Choose…' : asked ? 'Not read yet' : settled;
</script>

<SelectField
  label="Store in"
  choices={targets}
  hint={preview.into ? `As version ${preview.into.version + 1}. Earlier versions are kept.` : undefined}
  bind:value={() => preview.into?.id ?? null, (id) => importer.storeIn(id)}
/>
{#if !preview.into}
  <TextField
    label="Name"
    maxlength={200}
    error={importer.storing.errorAt('name')}
    bind:value={importer.name}
  />
{/if}

<div>
  <h2>How the file is read</h2>
  <p class="muted small">{preview.format}</p>
</div>
{#if preview.sheets.length > 1}
  <SelectField
    label="Sheet"
    choices={sheets}
    hint={sheetHint}
    bind:value={
      () => options.sheet,
      (sheet) => importer.answer({ sheet, dateColumn: undefined, columns: undefined, pairs: undefined })
    }
  />
{/if}
<SelectField
  label="Date column"
  choices={choicesOf<string | null>(preview.dateColumns)}
  placeholder="Not read yet"
  disabled={preview.dateColumns.length < 2}
  bind:value={() => preview.dateColumn, (label) => importer.answer({ dateColumn: label ?? undefined })}
/>
<SelectField
  label="Date order"
  choices={choicesOf(DATE_ORDERS, (order) => DATE_ORDER_LABELS[order])}
  placeholder={placeholder('dateOrder', 'Not needed for these dates')}
  bind:value={() => preview.dateOrder ?? undefined, (dateOrder) => importer.answer({ dateOrder })}
/>
<SelectField
  label="Decimal mark"
  choices={choicesOf(DECIMAL_MARKS, (mark) => DECIMAL_MARK_LABELS[mark])}
  placeholder={placeholder('decimal', 'Not needed for these numbers')}
  bind:value={() => preview.decimal ?? undefined, (decimal) => importer.answer({ decimal })}
/>
<div class="row">
  {#if answered}<Button onclick={() => importer.forgetAnswers()}>Clear my answers</Button>{/if}
  <Button onclick={() => importer.take([])}>Another file…</Button>
</div>

<style>
  h2 {
    margin-top: 6px;
    font-size: 1em;
  }
</style>
