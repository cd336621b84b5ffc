<script lang="ts">
  import { PANEL_LABELS, PANELS } from '#shared/analyses/diagnostics/options';
  import { onCommand } from '../../app/navigation.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import { choicesOf } from '../../components/field';
  import Tabs from '../../components/Tabs.svelte';
  import AssumptionsOptions from './AssumptionsOptions.svelte';
  import ComparisonsOptions from './ComparisonsOptions.svelte';
  import FitOptions from './FitOptions.svelte';
  import { workbench } from './form.svelte';
  import { PANEL_STATES, whole } from './panels';
  import PanelResults from './PanelResults.svelte';
  import ScopeOptions from './ScopeOptions.svelte';
  import TailsOptions from './TailsOptions.svelte';

  const OPTIONS = {
    fit: FitOptions,
    tails: TailsOptions,
    assumptions: AssumptionsOptions,
    comparisons: ComparisonsOptions,
  };

  if (whole.viewed) workbench.value.panel = 'fit';
  workbench.follow();
  onCommand('examine-cell', workbench.examineCell.bind(workbench));
  onCommand('examine', () => workbench.examine());

  const panels = $derived(whole.viewed?.options.panels ?? PANELS);
  const panel = $derived(panels.find((id) => id === workbench.value.panel) ?? panels[0]);
  const analysis = $derived(PANEL_STATES[panel]);
  const PanelOptions = $derived(OPTIONS[panel]);

  $effect(() => {
    if (analysis.working) whole.error = null;
  });
</script>

<AnalysisLayout
  {analysis}
  title="Workbench"
  purpose="The evidence behind one currency’s factor"
  replaces="what you were trying here"
  work={whole.busy || whole.error ? whole : undefined}
>
  {#snippet options()}
    <ScopeOptions {analysis}><PanelOptions {analysis} /></ScopeOptions>
  {/snippet}
  <Tabs
    label="Panels"
    tabs={choicesOf(panels, (id) => PANEL_LABELS[id])}
    bind:value={() => panel, (id) => (workbench.value.panel = id)}
  >
    {#key panel}<PanelResults {panel} {analysis} />{/key}
  </Tabs>
</AnalysisLayout>
