<script lang="ts">
  import { PANEL_LABELS, PANELS, type DiagnosticsOptions } from '#shared/analyses/diagnostics/options';
  import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
  import type { Run } from '#shared/analyses/run';
  import { onCommand } from '../../app/navigation.svelte';
  import { runnerFor } from '../../app/runner.svelte';
  import { toast } from '../../app/toasts.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf } from '../../components/field';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AssumptionsOptions from './AssumptionsOptions.svelte';
  import ComparisonsOptions from './ComparisonsOptions.svelte';
  import FitOptions from './FitOptions.svelte';
  import { workbench } from './form.svelte';
  import { PANEL_RUNNERS } from './panel-runner.svelte';
  import PanelResults from './PanelResults.svelte';
  import ScopeOptions from './ScopeOptions.svelte';
  import TailsOptions from './TailsOptions.svelte';

  const OPTIONS = {
    fit: FitOptions,
    tails: TailsOptions,
    assumptions: AssumptionsOptions,
    comparisons: ComparisonsOptions,
  };

  workbench.follow();
  onCommand('examine', () => workbench.examine());

  const { panel } = $derived(workbench.value);
  const runner = $derived(PANEL_RUNNERS[panel]);
  const PanelOptions = $derived(OPTIONS[panel]);
  /** All four panels, for storing and exporting. */
  const whole = runnerFor<DiagnosticsOptions, DiagnosticsResult>('diagnostics', 'workbench');

  $effect(() => {
    whole.error = null;
    return runner.follow();
  });

  async function stored(): Promise<Run | undefined> {
    const all = [workbench.optionsFor(PANELS), workbench.sourcesFor(PANELS)] as const;
    return whole.run && !whole.isStale(...all) ? whole.run : whole.start(...all);
  }

  async function store(): Promise<void> {
    const run = await stored();
    if (run) toast(`All four panels are stored as run ${run.id}.`);
  }

  const storable = $derived({ run: runner.error ? null : runner.run, busy: whole.busy, stored });
</script>

<ScreenLayout
  title="Workbench"
  subtitle="The evidence behind one currency’s factor"
  work={whole.busy || whole.error ? whole : runner}
>
  {#snippet actions()}
    <Button disabled={!storable.run || storable.busy} onclick={store}>Store as a run</Button>
    <RunActions runner={storable} />
  {/snippet}
  {#snippet options()}
    <ScopeOptions {runner}><PanelOptions {runner} /></ScopeOptions>
  {/snippet}
  <Tabs label="Panels" tabs={choicesOf(PANELS, (id) => PANEL_LABELS[id])} bind:value={workbench.value.panel}>
    {#key panel}<PanelResults {runner} />{/key}
  </Tabs>
</ScreenLayout>
