<script lang="ts">
  import { counted, formatValue } from '#shared/document/format';
  import { choicesOf } from '../../components/field';
  import FileDrop from '../../components/FileDrop.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { lab } from './lab.svelte';
  import { sampleFile } from './sample-file.svelte';

  const FIRST_SHOWN = 3;

  const { table, loaded, numberColumns, dateColumns } = $derived(sampleFile);
  const namesOf = (columns: { name: string }[]): string[] => columns.map(({ name }) => name);

  function chooseColumn(name: string | null): void {
    sampleFile.choose(name, sampleFile.dateColumn);
    lab.turnTo('sample');
  }

  async function chooseSheet(sheet: string): Promise<void> {
    await sampleFile.readAgain({ sheet });
    lab.turnTo('sample');
  }
</script>

<FileDrop text="Drop a file, or paste cells from Excel." onfiles={([file]) => lab.take(file)} />
{#if sampleFile.error}<Notice tone="rejected" alert>{sampleFile.error.message}</Notice>{/if}
{#if table && table.sheets.length > 1}
  <SelectField label="Sheet" choices={choicesOf(table.sheets)} bind:value={() => table.sheet, chooseSheet} />
{/if}
{#if numberColumns.length > 1}
  <SelectField
    label="Column"
    choices={choicesOf(namesOf(numberColumns))}
    bind:value={() => sampleFile.column, chooseColumn}
  />
{/if}
{#if dateColumns.length > 0}
  <SelectField
    label="Dates"
    help="With dates, maxima are taken by calendar block and return periods are in years."
    choices={choicesOf([null, ...namesOf(dateColumns)], (name) => name ?? 'None')}
    bind:value={() => sampleFile.dateColumn, (name) => sampleFile.choose(sampleFile.column, name)}
  />
{/if}
{#if loaded}
  {@const { name, values } = loaded.sample}
  <p class="small">
    <strong>{name}</strong><br />
    {counted(values.length, 'value')}: {values
      .slice(0, FIRST_SHOWN)
      .map((value) => formatValue(value))
      .join('; ')}{values.length > FIRST_SHOWN ? '; …' : ''}
  </p>
  {#if loaded.notes.length > 0}<Notice tone="warning">{loaded.notes.join(' ')}</Notice>{/if}
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
