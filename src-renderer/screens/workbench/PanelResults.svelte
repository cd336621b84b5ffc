<script lang="ts">
  import type { Panel } from '#shared/analyses/diagnostics/options';
  import type { Section } from '#shared/document/blocks';
  import Blocks from '../../blocks/Blocks.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import { workbench } from './form.svelte';
  import type { PanelState } from './panels';

  const { analysis, panel }: { analysis: PanelState; panel: Panel } = $props();
  const within = (prefix: string): Section[] => analysis.sections.filter(({ id }) => id.startsWith(prefix));

  // Warnings come and go as a slider moves, so they stand below the charts that the eye is on.
  const parts = $derived.by(() => {
    const own = within(`${panel}:`);
    const leading = panel === 'tails' ? 2 : 0;
    const groups = [
      panel === 'comparisons' ? [] : within('summary'),
      own.slice(0, leading),
      within('warnings'),
      own.slice(leading),
      within('adjustments'),
    ];
    return groups.map((group) => group.flatMap(({ blocks }) => blocks));
  });
</script>

<AnalysisResults
  {analysis}
  waiting={{
    title: `Examining ${workbench.currency}`,
    text: 'The figures follow the options as you change them.',
  }}
>
  {#each parts as blocks, at (at)}
    {#if blocks.length > 0}<Blocks {blocks} />{/if}
  {/each}
</AnalysisResults>
