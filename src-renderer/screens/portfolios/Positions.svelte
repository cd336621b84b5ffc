<script lang="ts">
  import type { Position } from '#shared/analyses/portfolio/options';
  import { datasets } from '../../app/datasets.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf, type Choice } from '../../components/field';
  import Field from '../../components/Field.svelte';
  import Icon from '../../components/Icon.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { editor, analysis } from './desk.svelte';
  import PasteDialog from './PasteDialog.svelte';

  const { onpools }: { onpools(): void } = $props();
  let pasting = $state(false);
  const { base, positions } = $derived(editor.body);

  function add(): void {
    const unused = (code: string): boolean =>
      code !== base &&
      datasets.currencies.includes(code) &&
      positions.every(({ currency }) => currency !== code);
    const currency = ['USD', 'GBP', 'JPY', 'CHF', ...datasets.currencies].find(unused) ?? base;
    positions.push({ currency, amount: 0, amountIn: positions.at(-1)?.amountIn ?? 'base' });
  }

  function units({ currency }: Position): Choice<Position['amountIn']>[] {
    return [
      { value: 'base', label: `in ${base}` },
      { value: 'currency', label: `in ${currency}` },
    ];
  }
</script>

<Field
  label="Positions"
  group
  hint="Negative is short: owed. 6m is 6,000,000."
  error={analysis.errorAt('positions') ?? analysis.errorAt('currencies')}
>
  {#each positions as position, at (position)}
    <div class="position">
      <SelectField
        label="Currency {at + 1}"
        hideLabel
        choices={choicesOf(datasets.currencies)}
        placeholder={position.currency}
        bind:value={position.currency}
      />
      <NumberField label="Amount {at + 1}" hideLabel near={1e6} bind:value={position.amount} />
      <SelectField
        label="Unit of amount {at + 1}"
        hideLabel
        choices={units(position)}
        bind:value={position.amountIn}
      />
      <Button kind="quiet" aria-label="Remove position {at + 1}" onclick={() => positions.splice(at, 1)}>
        <Icon path="M6 6l8 8M14 6l-8 8" />
      </Button>
      {#if position.label}<p class="muted small">{position.label}</p>{/if}
    </div>
  {/each}
</Field>
<div class="row">
  <Button onclick={add}>Add</Button>
  <Button onclick={() => (pasting = true)}>Paste…</Button>
  <Button onclick={onpools}>From transactions…</Button>
</div>
{#if pasting}<PasteDialog onclose={() => (pasting = false)} />{/if}

<style>
  .position {
    display: grid;
    grid-template-columns: 74px 1fr 88px 28px;
    align-items: start;
    gap: 1px 4px;
  }
  p {
    grid-column: 1 / -1;
    margin-bottom: 4px;
    overflow-wrap: anywhere;
  }
</style>
