<script lang="ts">
  import { withSummaryIds } from '#shared/document/released-blocks';
  import { isWarningNote } from '#shared/document/warnings/notes';
  import Blocks from '../../blocks/Blocks.svelte';
  import Sections from '../../blocks/Sections.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { lab, analysis, type LabTab } from './lab.svelte';
  import TabControls from './TabControls.svelte';

  const TABS: { value: LabTab; label: string; sections: string[] }[] = [
    { value: 'overview', label: 'Overview', sections: ['distribution'] },
    { value: 'fits', label: 'Tail fits', sections: ['tail-fits'] },
    { value: 'gpd', label: 'GPD', sections: ['gpd'] },
    { value: 'levels', label: 'Return levels', sections: ['block-maxima', 'peaks'] },
    { value: 'time', label: 'Over time', sections: ['checks', 'trend'] },
    { value: 'johnson', label: 'Johnson', sections: ['johnson'] },
    { value: 'mixtures', label: 'Mixtures', sections: ['mixtures'] },
    { value: 'measures', label: 'More measures', sections: ['measures'] },
  ];

  const waiting = { title: 'Analysing the tail', text: 'The figures follow the options as you change them.' };
  const { run } = $derived(analysis);
  const { tab } = $derived(lab.form);
  const shown = $derived(
    run?.sections.filter(({ id }) =>
      TABS.some(({ value, sections }) => value === tab && sections.includes(id)),
    ) ?? [],
  );
  const summary = $derived(withSummaryIds(run?.sections.find(({ id }) => id === 'summary')?.blocks ?? []));
  // Warnings come and go as the cut moves, so they stand below its slider.
  const above = $derived(
    tab === 'overview'
      ? summary.filter(({ type, id }) => type === 'table' || id?.startsWith('recommended'))
      : [],
  );
  const below = $derived(tab === 'overview' ? summary.filter(isWarningNote) : []);
</script>

<Tabs label="Parts of the analysis" tabs={TABS} bind:value={lab.form.tab}>
  {#if above.length > 0}<AnalysisResults {analysis} {waiting}><Blocks blocks={above} /></AnalysisResults>{/if}
  {#if !analysis.viewed}<TabControls {tab} result={run?.result} />{/if}
  <AnalysisResults {analysis} {waiting}>
    {#key tab}
      {#if shown.length > 1}<Sections sections={shown} />{:else}<Blocks
          blocks={[...below, ...(shown[0]?.blocks ?? [])]}
        />{/if}
    {/key}
    {#if tab === 'time' && run && !run.result.checks}
      <p class="muted small">
        This run has no checks of independence and stationarity, which need a date for each value.
      </p>
    {/if}
    {#if run?.result.origin}<p class="muted small">{run.result.origin}</p>{/if}
  </AnalysisResults>
</Tabs>
