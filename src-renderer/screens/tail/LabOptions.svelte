<script lang="ts">
  import { sourceName } from '#shared/report/provenance';
  import { sourceFields } from '#shared/analyses/tail/options';
  import { goTo } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { choicesOf, fieldOf, choiceOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import SideField from '../../components/SideField.svelte';
  import { lab, analysis } from './lab.svelte';
  import SampleOptions from './SampleOptions.svelte';

  const { form, plan } = $derived(lab);

  function change(choice: Partial<typeof form>): void {
    Object.assign(form, choice);
    lab.forgetCuts();
  }
</script>

<SelectField
  label="Sample"
  choices={[
    { value: 'sample', label: 'A file or pasted cells' },
    { value: 'returns', label: 'A currency’s daily returns' },
    { value: 'plan', label: 'A plan’s output' },
    { value: 'mixture', label: 'Draws from a typed mixture' },
  ] as const}
  bind:value={() => form.kind, (kind) => lab.turnTo(kind)}
/>

{#if form.kind === 'sample'}
  <SampleOptions />
{:else if form.kind === 'returns'}
  {#if form.pinnedRates}
    <Notice>These are the rates of the run that you opened: {sourceName(form.pinnedRates[0])}.</Notice>
    <Button onclick={() => (form.pinnedRates = null)}>Use the current data</Button>
  {:else}
    <DatasetField />
  {/if}
  <div class="columns">
    <SelectField
      label="Currency"
      choices={choicesOf(lab.currencies)}
      bind:value={() => lab.currency, (currency) => change({ currency })}
    />
    <SelectField
      label="Base"
      choices={choicesOf(lab.bases)}
      bind:value={() => lab.base, (base) => change({ base })}
    />
  </div>
  <SideField bind:value={() => form.side, (side) => change({ side })} />
{:else if form.kind === 'plan'}
  <p>
    {form.pinnedPlan ? 'The plan as it was in that run:' : 'The plan that is open in Plans:'}
    <strong>{plan.name}</strong>
  </p>
  {#if form.pinnedPlan}
    <Button onclick={() => change({ pinnedPlan: null })}>Use the open plan</Button>
  {:else}
    <Button onclick={() => goTo('plans')}>Go to Plans</Button>
  {/if}
  <SelectField
    label="Output"
    choices={choicesOf(plan.outputs.map(({ line }) => line))}
    error={analysis.errorAt('source.output')}
    bind:value={() => lab.output, (output) => change({ output })}
  />
  <SelectField
    label="Period"
    choices={plan.periods.map((label, at) => ({ value: at + 1, label }))}
    bind:value={() => lab.period, (period) => change({ period })}
  />
{/if}

{#if form.kind === 'plan' || form.kind === 'mixture'}
  <NumberField
    {...fieldOf(sourceFields.draws)}
    error={analysis.errorAt('source.draws') ?? analysis.errorAt('draws')}
    bind:value={form.draws}
  />
{/if}
{#if form.kind === 'sample' || form.kind === 'mixture'}
  <Segmented
    {...choiceOf(sourceFields.losses)}
    bind:value={() => form.losses, (losses) => change({ losses })}
  />
{/if}
<NumberField {...analysis.field('confidence')} bind:value={form.settings.confidence} />
{#if lab.dated}
  <DateWindowFields
    of="date"
    errorAt={(field) => analysis.errorAt(field)}
    bind:from={form.settings.from}
    bind:to={form.settings.to}
  />
{/if}
<Disclosure title="Advanced" open={analysis.errorAt('seed') !== undefined}>
  <NumberField {...analysis.field('seed')} bind:value={form.settings.seed} />
  {#if form.kind === 'returns'}<Checkbox
      {...fieldOf(sourceFields.keepZeros)}
      bind:checked={form.keepZeros}
    />{/if}
</Disclosure>
