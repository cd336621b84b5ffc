<script lang="ts">
  import { nameKey } from '#shared/plans/formula/names';
  import { RISK_LAW_IDS } from '#shared/plans/plan';
  import { RISK_LAWS } from '#shared/plans/risk-laws';
  import Checkbox from '../../components/Checkbox.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { setCell } from './edits';
  import { sheet } from './sheet.svelte';

  const { plan } = $derived(sheet.check.model);
  const { group, index } = $derived(sheet.row);
  const exists = $derived(group !== null && index < plan[group].length);
  const outputOf = (name: string): number =>
    plan.outputs.findIndex(({ line }) => nameKey(line) === nameKey(name));

  function change(fields: object): void {
    sheet.edit((edited) => group && Object.assign(edited[group][index], fields));
  }

  function toggleOutput(name: string): void {
    sheet.edit((edited) => {
      if (outputOf(name) >= 0) edited.outputs.splice(outputOf(name), 1);
      else setCell(edited, `outputs.${edited.outputs.length}.line`, name);
    });
  }
</script>

{#if exists && group === 'risks'}
  <SelectField
    label="Distribution"
    hideLabel
    choices={choicesOf(RISK_LAW_IDS, (law) => RISK_LAWS[law].label)}
    bind:value={() => plan.risks[index].distribution, (distribution) => change({ distribution })}
  />
  <Checkbox label="An event" bind:checked={() => plan.risks[index].event, (event) => change({ event })} />
{:else if exists && group === 'lines'}
  {@const { name } = plan.lines[index]}
  <Checkbox label="Analyse as an output" bind:checked={() => outputOf(name) >= 0, () => toggleOutput(name)} />
{:else if exists && group === 'conditions'}
  <SelectField
    label="Kind of condition"
    hideLabel
    choices={[
      { value: 'covenant', label: 'A covenant' },
      { value: 'insolvency', label: 'Insolvency' },
    ]}
    bind:value={() => plan.conditions[index].kind, (kind) => change({ kind })}
  />
{:else if exists && group === 'outputs'}
  <SelectField
    label="Side of the losses"
    hideLabel
    choices={[
      { value: 'low', label: 'Losses are low values' },
      { value: 'high', label: 'Losses are high values' },
    ]}
    bind:value={() => plan.outputs[index].losses, (losses) => change({ losses })}
  />
{/if}
