<script lang="ts">
  import { onMount } from 'svelte';
  import { EXAMPLE_PLAN } from '#shared/analyses/plan/example';
  import Disclosure from '../../components/Disclosure.svelte';
  import DocumentBar from '../../components/DocumentBar.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import TextField from '../../components/TextField.svelte';
  import { planEditor } from './editor.svelte';
  import PlanEditor from './PlanEditor.svelte';
  import PlanResults from './PlanResults.svelte';
  import { currentOptions, runner, settings, simulate, view } from './simulation.svelte';

  const { run } = $derived(runner);
  const { tab } = $derived(view.value);
  let restored = $state(false);

  /** The example's results are shown unasked, so they are not stored. */
  async function showExample(): Promise<void> {
    await runner.restored.finally(() => (restored = true));
    const untouched = JSON.stringify(planEditor.body) === JSON.stringify(EXAMPLE_PLAN);
    if (untouched && !runner.run && !runner.busy) await runner.preview(currentOptions());
  }

  onMount(() => void showExample());
</script>

<ScreenLayout
  title="Plans"
  subtitle={run
    ? `${run.id === null ? '' : `Run ${run.id}: `}${run.description}`
    : 'A business plan under its risks, and the chance that it breaches a covenant'}
  work={runner}
  stale={tab !== 'editor' && runner.isStale(currentOptions())}
  onrun={simulate}
  runLabel="Simulate"
>
  {#snippet actions()}<RunActions {runner} />{/snippet}
  {#snippet options()}
    <DocumentBar editor={planEditor} />
    <TextField label="Name" error={runner.errorAt('plan.name')} bind:value={planEditor.body.name} />
    <TextField
      label="Unit"
      placeholder="such as EUR m"
      error={runner.errorAt('plan.unit')}
      bind:value={planEditor.body.unit}
    />
    <div class="columns">
      <NumberField label="Draws" error={runner.errorAt('draws')} bind:value={settings.value.draws} />
      <NumberField
        label="Confidence"
        percent
        error={runner.errorAt('confidence')}
        bind:value={settings.value.confidence}
      />
    </div>
    <TextField
      label="Note"
      rows={6}
      hint="Printed in reports."
      error={runner.errorAt('plan.note')}
      bind:value={planEditor.body.note}
    />
    <Disclosure title="Advanced" open={runner.errorAt('seed') !== undefined}>
      <NumberField label="Seed" plain error={runner.errorAt('seed')} bind:value={settings.value.seed} />
    </Disclosure>
  {/snippet}

  <Tabs
    label="Plan and results"
    tabs={[
      { value: 'covenants', label: 'Covenants and insolvency' },
      { value: 'output', label: 'Outputs over time' },
      { value: 'period', label: 'One period' },
      { value: 'editor', label: 'Edit the plan' },
    ]}
    bind:value={view.value.tab}
  >
    {#if tab === 'editor'}<PlanEditor />{:else}<PlanResults {tab} working={!restored || runner.busy} />{/if}
  </Tabs>
</ScreenLayout>
