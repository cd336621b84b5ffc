<script lang="ts">
  import { untrack } from 'svelte';
  import { PANEL_LABELS, PANELS, type DiagnosticsOptions } from '#shared/analyses/diagnostics/options';
  import type { DiagnosticsResult } from '#shared/analyses/diagnostics/result';
  import type { Run } from '#shared/analyses/run';
  import type { DataSource } from '#shared/rates/series';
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
  import PanelResults from './PanelResults.svelte';
  import ScopeOptions from './ScopeOptions.svelte';
  import TailsOptions from './TailsOptions.svelte';

  /** Lets typing finish before a slow panel starts again. */
  const SETTLE_MS = 250;
  const OPTIONS = {
    fit: FitOptions,
    tails: TailsOptions,
    assumptions: AssumptionsOptions,
    comparisons: ComparisonsOptions,
  };

  workbench.follow();

  const { panel } = $derived(workbench.value);
  const runner = $derived(
    runnerFor<DiagnosticsOptions, DiagnosticsResult>('diagnostics', `workbench:${panel}`),
  );
  /** All four panels, for storing and exporting. */
  const whole = runnerFor<DiagnosticsOptions, DiagnosticsResult>('diagnostics', 'workbench');
  const request = $derived([workbench.optionsFor([panel]), workbench.sourcesFor([panel])] as const);
  const PanelOptions = $derived(OPTIONS[panel]);
  let waiting = $state(false);

  function compute(): void {
    waiting = false;
    void runner.preview(...request);
  }

  /** Gives the timer of a computation that has been put off. */
  function refresh(
    options: DiagnosticsOptions,
    sources: DataSource[],
  ): ReturnType<typeof setTimeout> | undefined {
    whole.error = null;
    waiting = false;
    if (runner.run && !runner.busy && !runner.error && !runner.isStale(options, sources)) return;
    // A refit is over sooner than a cancelled worker is replaced.
    if (panel === 'tails' && !options.evtIntervals) return void compute();
    waiting = true;
    runner.cancel();
    return setTimeout(compute, runner.run ? SETTLE_MS : 0);
  }

  $effect(() => {
    const [options, sources] = request;
    const timer = untrack(() => refresh(options, sources));
    return () => clearTimeout(timer);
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
    {#key panel}<PanelResults
        {runner}
        {waiting}
        options={request[0]}
        sources={request[1]}
        oncompute={compute}
      />{/key}
  </Tabs>
</ScreenLayout>
