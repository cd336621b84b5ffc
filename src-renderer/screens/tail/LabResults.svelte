<script lang="ts">
  import type { Run } from '#shared/analyses/run';
  import type { TailOptions } from '#shared/analyses/tail/options';
  import type { TailResult } from '#shared/tails/result';
  import { withSummaryIds } from '#shared/document/released-blocks';
  import { isWarningNote } from '#shared/document/warnings/notes';
  import Blocks from '../../blocks/Blocks.svelte';
  import Sections from '../../blocks/Sections.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { lab, runner, type LabTab } from './lab.svelte';
  import TabControls from './TabControls.svelte';

  interface Props {
    run: Run<TailOptions, TailResult> | null;
    working: boolean;
    oncompute(): void;
  }
  const { run, working, oncompute }: Props = $props();

  const TABS: { value: LabTab; label: string; sections: string[] }[] = [
    { value: 'overview', label: 'Overview', sections: ['distribution'] },
    { value: 'fits', label: 'Tail fits', sections: ['tail-fits'] },
    { value: 'gpd', label: 'GPD', sections: ['gpd'] },
    { value: 'levels', label: 'Return levels', sections: ['block-maxima', 'peaks'] },
    { value: 'johnson', label: 'Johnson', sections: ['johnson'] },
    { value: 'mixtures', label: 'Mixtures', sections: ['mixtures'] },
    { value: 'measures', label: 'More measures', sections: ['measures'] },
  ];

  const { tab } = $derived(lab.form);
  const shown = $derived(
    run?.sections.filter(({ id }) =>
      TABS.some(({ value, sections }) => value === tab && sections.includes(id)),
    ) ?? [],
  );
  const summary = $derived(withSummaryIds(run?.sections.find(({ id }) => id === 'summary')?.blocks ?? []));
  // Warnings come and go as the cut moves, so they stand below its slider.
  const above = $derived(tab === 'overview' ? summary.filter(({ type }) => type === 'table') : []);
  const below = $derived(tab === 'overview' ? summary.filter(isWarningNote) : []);
</script>

<Tabs label="Parts of the analysis" tabs={TABS} bind:value={lab.form.tab}>
  {#if above.length > 0}<div class:working><Blocks blocks={above} /></div>{/if}
  <TabControls {tab} result={run?.result} />
  {#if run}
    <div class="stack" class:working data-busy={working || undefined}>
      {#key tab}
        {#if shown.length > 1}<Sections sections={shown} />{:else}<Blocks
            blocks={[...below, ...shown[0].blocks]}
          />{/if}
      {/key}
      {#if run.result.origin}<p class="muted small">{run.result.origin}</p>{/if}
    </div>
  {:else if working}
    <p class="muted" data-busy>Analysing the tail…</p>
  {:else if runner.error}
    <EmptyState
      title="Nothing to show for these options"
      text="Mend what the message above names. The analysis then runs again by itself."
    />
  {:else}
    <EmptyState title="The analysis was cancelled" text="Change an option, or run it again.">
      <Button kind="primary" onclick={oncompute}>Analyse</Button>
    </EmptyState>
  {/if}
</Tabs>

<style>
  .working {
    opacity: 0.45;
    transition: opacity 0.1s 0.4s;
  }
</style>
