<script lang="ts">
  import { untrack } from 'svelte';
  import { parseQuotation, quotationText, type ReadColumn } from '#shared/import/reading';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { importer } from './importer.svelte';

  const UNITS = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

  const { column, onclose }: { column: ReadColumn; onclose(): void } = $props();
  const form = $state(untrack(() => ({ base: '', currency: '', units: 1, ...column.quotation })));
  const quotation = $derived(parseQuotation(`${form.units} ${form.base.trim()}/${form.currency.trim()}`));

  function apply(): void {
    if (!quotation) return;
    void importer.assign({ label: column.label, pair: quotationText(quotation) });
    onclose();
  }
</script>

<Dialog title="What does “{column.label}” hold?" {onclose} onsubmit={apply}>
  <div class="columns">
    <SelectField label="Units of the base" choices={choicesOf(UNITS)} bind:value={form.units} />
    <TextField label="Base" placeholder="EUR" maxlength={3} bind:value={form.base} />
    <TextField label="Currency" placeholder="USD" maxlength={3} bind:value={form.currency} />
  </div>
  <Notice>
    {#if quotation}
      Its first number then means {quotation.units} {quotation.base} = {column.example} {quotation.currency}.
    {:else}
      Give two different codes of three letters.
    {/if}
    {#snippet action()}
      <Button kind="quiet" onclick={() => ([form.base, form.currency] = [form.currency, form.base])}>
        Turn round
      </Button>
    {/snippet}
  </Notice>
  {#snippet actions()}<Button kind="primary" type="submit" disabled={!quotation}>
      Use this pair
    </Button>{/snippet}
</Dialog>
