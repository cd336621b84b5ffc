<script lang="ts">
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import DocumentBar from '../../components/DocumentBar.svelte';
  import { choicesOf, type Choice } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import TextField from '../../components/TextField.svelte';
  import { planEditor } from '../../app/plan-editor.svelte';
  import PlanEditor from './PlanEditor.svelte';
  import PlanResults from './PlanResults.svelte';
  import { analysis, settings, simulate, valuedOutput, view, type PlansTab } from './simulation.svelte';

  const TABS: Choice<PlansTab>[] = [
    { value: 'covenants', label: 'Covenants and insolvency' },
    { value: 'output', label: 'Outputs over time' },
    { value: 'period', label: 'One period' },
    { value: 'value', label: 'Value' },
    { value: 'editor', label: 'Edit the plan' },
  ];
  const outputs = $derived(planEditor.body.outputs.map(({ line }) => line));
  const tabs = $derived(TABS.filter(({ value }) => value !== 'editor' || !analysis.viewed));
  const tab = $derived((tabs.find(({ value }) => value === view.value.tab) ?? tabs[0]).value);
</script>

<AnalysisLayout
  {analysis}
  title="Plans"
  purpose="A business plan under its risks, and the chance that it breaches a covenant"
  replaces="the open plan and its options"
  stale={analysis.stale && tab !== 'editor'}
  onrun={simulate}
>
  {#snippet options()}
    <DocumentBar editor={planEditor} />
    <TextField label="Name" error={analysis.errorAt('plan.name')} bind:value={planEditor.body.name} />
    <TextField
      label="Unit"
      placeholder="such as EUR m"
      error={analysis.errorAt('plan.unit')}
      bind:value={planEditor.body.unit}
    />
    <div class="columns">
      <NumberField label="Draws" error={analysis.errorAt('draws')} bind:value={settings.value.draws} />
      <NumberField
        label="Confidence"
        percent
        error={analysis.errorAt('confidence')}
        bind:value={settings.value.confidence}
      />
    </div>
    <div class="columns">
      <NumberField
        {...analysis.field('discountRate')}
        optional
        placeholder="none"
        bind:value={settings.value.discountRate}
      />
      {#if settings.value.discountRate !== undefined}
        <NumberField
          {...analysis.field('growth')}
          optional
          placeholder="0"
          bind:value={settings.value.growth}
        />
      {/if}
    </div>
    {#if settings.value.discountRate !== undefined && outputs.length > 1}
      <SelectField
        {...analysis.field('valued')}
        choices={choicesOf(outputs)}
        bind:value={() => valuedOutput() ?? outputs[0], (line) => (settings.value.valued = line)}
      />
    {/if}
    <TextField
      label="Note"
      rows={6}
      hint="Printed in reports."
      error={analysis.errorAt('plan.note')}
      bind:value={planEditor.body.note}
    />
    <Disclosure title="Advanced" open={analysis.errorAt('seed') !== undefined}>
      <NumberField label="Seed" plain error={analysis.errorAt('seed')} bind:value={settings.value.seed} />
    </Disclosure>
  {/snippet}

  <Tabs label="Plan and results" {tabs} bind:value={() => tab, (id) => (view.value.tab = id)}>
    {#if tab === 'editor'}<PlanEditor />{:else}<PlanResults {tab} />{/if}
  </Tabs>
</AnalysisLayout>
