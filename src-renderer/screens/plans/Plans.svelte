<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { EXAMPLE_PLAN } from '#shared/plans/example';
  import Disclosure from '../../components/Disclosure.svelte';
  import DocumentBar from '../../components/DocumentBar.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import TextField from '../../components/TextField.svelte';
  import { planEditor } from '../../app/plan-editor.svelte';
  import PlanEditor from './PlanEditor.svelte';
  import PlanResults from './PlanResults.svelte';
  import { currentOptions, runner, settings, simulate, view } from './simulation.svelte';

  /** Another plan's results must not pass for this one's. */
  const run = $derived(runner.run?.options.plan.name === planEditor.body.name.trim() ? runner.run : null);
  const storable = $derived({ run, busy: runner.busy, stored: () => runner.stored() });
  const { tab } = $derived(view.value);
  let restored = $state(false);

  const planText = $derived(JSON.stringify(planEditor.body));
  let showingExample = false;

  /** The example's results are shown unasked, so they are not stored, and make way for any other plan. */
  async function followPlan(text: string): Promise<void> {
    runner.error = null;
    if (showingExample) runner.cancel();
    if (text !== JSON.stringify(EXAMPLE_PLAN) || run || runner.busy) return;
    showingExample = true;
    await runner.preview(currentOptions());
    showingExample = false;
  }

  $effect(() => {
    const text = planText;
    if (restored) untrack(() => void followPlan(text));
  });

  onMount(() => void runner.restored.finally(() => (restored = true)));
</script>

<ScreenLayout
  title="Plans"
  subtitle={run
    ? `${run.id === null ? '' : `Run ${run.id}: `}${run.description}`
    : 'A business plan under its risks, and the chance that it breaches a covenant'}
  work={runner}
  stale={run !== null && tab !== 'editor' && runner.isStale(currentOptions())}
  onrun={simulate}
>
  {#snippet actions()}<RunActions runner={storable} />{/snippet}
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
    {#if tab === 'editor'}<PlanEditor />{:else}<PlanResults
        {run}
        {tab}
        working={!restored || runner.busy}
      />{/if}
  </Tabs>
</ScreenLayout>
