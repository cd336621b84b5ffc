<script lang="ts">
  import {
    ratingRow,
    RESERVE_KINDS,
    RESERVE_LABELS,
    type Agency,
    type ReserveKind,
  } from '#shared/deals/criteria';
  import { formulaOf, FORMULAS } from '#shared/deals/formulas';
  import Button from '../../components/Button.svelte';
  import type { Choice } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';

  let { agency = $bindable(), onremove }: { agency: Agency; onremove?(): void } = $props();

  const YIELD_COLUMN = {
    key: 'yieldMultiple',
    label: 'Yield multiple',
    percent: false,
    empty: 'As the multiple',
  } as const;
  const STRESS_COLUMNS = [
    { key: 'rateStressShare', label: 'Rate stress, of the base rate', percent: true, empty: 'Not specified' },
    { key: 'rateStressFloor', label: 'Least rate stress', percent: true, empty: 'Not specified' },
  ] as const;
  const columns = $derived([
    ...(agency.yield ? [YIELD_COLUMN] : []),
    ...(agency.yield === 'rate-stress' ? STRESS_COLUMNS : []),
  ]);

  function formulaChoices(kind: ReserveKind): Choice<string | null>[] {
    const formulas = Object.entries(FORMULAS[kind]).map(([value, { label }]) => ({ value, label }));
    return [...formulas, { value: null, label: 'Not specified' }];
  }
</script>

<div class="row" style:align-items="end">
  <TextField label="Methodology" bind:value={agency.name} />
  {#if agency.yield === 'base-multiple'}
    <NumberField
      label="Base rate multiple"
      unit="×"
      optional
      bind:value={
        () => agency.baseRateMultiple ?? undefined, (value) => (agency.baseRateMultiple = value ?? null)
      }
    />
  {/if}
  {#if onremove}<Button kind="quiet" onclick={onremove}>Remove this methodology</Button>{/if}
</div>
<div class="columns">
  {#each RESERVE_KINDS as kind (kind)}
    <SelectField
      label={RESERVE_LABELS[kind]}
      hint={formulaOf(agency, kind)?.words ?? 'The total will say that it lacks this reserve.'}
      choices={formulaChoices(kind)}
      bind:value={() => agency[kind], (formula) => Object.assign(agency, { [kind]: formula })}
    />
  {/each}
</div>
<table class="list" aria-label="Multiples by rating">
  <thead>
    <tr>
      <th>Rating</th>
      <th>Multiple</th>
      {#each columns as { label } (label)}<th>{label}</th>{/each}
      <td>
        <Button kind="quiet" onclick={() => agency.ratings.push(ratingRow('', 1))}>Add a rating</Button>
      </td>
    </tr>
  </thead>
  <tbody>
    {#each agency.ratings as row, at (row)}
      <tr>
        <td><TextField label="Rating {at + 1}" hideLabel bind:value={row.rating} /></td>
        <td><NumberField label="Multiple at {row.rating}" hideLabel unit="×" bind:value={row.multiple} /></td>
        {#each columns as { key, label, percent, empty } (key)}
          <td>
            <NumberField
              label="{label} at {row.rating}"
              hideLabel
              optional
              {percent}
              unit={percent ? '%' : '×'}
              placeholder={empty}
              bind:value={() => row[key] ?? undefined, (value) => (row[key] = value ?? null)}
            />
          </td>
        {/each}
        <td>
          <Button kind="quiet" aria-label="Remove {row.rating}" onclick={() => agency.ratings.splice(at, 1)}>
            Remove
          </Button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.list td {
    padding: 2px 8px;
    border-bottom: none;
  }
</style>
