<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { formatTimestamp } from '#shared/dates';
  import { sourceName } from '#shared/report/provenance';
  import type { AnalysisState } from '../app/analysis-state.svelte';
  import { viewing } from '../app/navigation.svelte';
  import { refusals } from '../app/refusals.svelte';
  import { Takeover } from '../app/takeover.svelte';
  import { toast } from '../app/toasts.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import RunActions from './RunActions.svelte';
  import ScreenLayout from './ScreenLayout.svelte';

  interface Props extends ComponentProps<typeof ScreenLayout> {
    analysis: AnalysisState;
    /** Stands under the title until there is a run. */
    purpose: string;
    /** What taking over a run's settings replaces, as the object of a sentence. */
    replaces: string;
  }
  const {
    analysis,
    purpose,
    replaces,
    actions: own,
    options,
    onrun,
    work,
    children,
    ...layout
  }: Props = $props();
  const { run, viewed } = $derived(analysis);
  const takeover = new Takeover(() => analysis);
  const busy = $derived(analysis.working || work?.busy === true);
  const subtitle = $derived.by(() => {
    if (!run) return purpose;
    const parts = [run.description, ...run.sources.slice(0, 1).map(sourceName)];
    return `${run.id === null ? '' : `Run ${run.id}: `}${parts.join('. ')}`;
  });

  $effect(() => analysis.attend());

  async function store(): Promise<void> {
    const stored = await analysis.stored();
    if (stored) toast(`Stored as run ${stored.id}.`);
  }
</script>

{#snippet viewPanel()}
  <h2>You are viewing run {viewed?.id}</h2>
  <p>
    It was computed on {formatTimestamp(String(viewed?.createdAt))}. Your own settings are as you left them.
  </p>
  <Button kind="primary" onclick={() => (viewing.run = null)}>Back to my work</Button>
  <Button disabled={analysis.busy} onclick={() => takeover.take()}>Take over its settings</Button>
  <p class="muted small">That replaces {replaces}. You can undo it.</p>
{/snippet}

<ScreenLayout
  {subtitle}
  stale={analysis.stale}
  {...layout}
  work={work ?? (viewed && !analysis.busy ? undefined : analysis)}
  options={viewed ? viewPanel : options}
  onrun={viewed ? undefined : (onrun ?? (analysis.live ? undefined : () => analysis.start()))}
>
  {#snippet actions()}
    {#if !viewed}{@render own?.()}{/if}
    {#if analysis.live && !onrun && !viewed}
      <Button disabled={busy || run?.id !== null || refusals.size > 0} onclick={store}>Store as a run</Button>
    {/if}
    <RunActions runner={{ run, busy, stored: () => analysis.stored() }} />
  {/snippet}
  {#if takeover.run && !viewed}
    <Notice>
      You took over the settings of run {takeover.run}, in place of {replaces}.
      {#snippet action()}
        <Button aria-label="Undo the takeover" onclick={() => takeover.undo()}>Undo</Button>
        <Button kind="quiet" onclick={() => takeover.keep()}>Keep them</Button>
      {/snippet}
    </Notice>
  {/if}
  {@render children()}
</ScreenLayout>
