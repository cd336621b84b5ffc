<script lang="ts">
  import type { StoredRun, Verification } from '#shared/analyses/run';
  import { provenanceSection } from '#shared/report/provenance';
  import { verificationBlocks } from '#shared/report/verification';
  import { call } from '../../app/bridge';
  import { homeOf, openAtHome } from '../../app/run-home';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import SectionBrowser from '../../blocks/SectionBrowser.svelte';
  import Button from '../../components/Button.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';

  const { run, onback }: { run: StoredRun; onback(): void } = $props();
  const home = $derived(homeOf(run));
  const work = new Work();
  let verification = $state.raw<Verification>();

  async function verify(): Promise<void> {
    verification = undefined;
    verification = await work.do((control) => call('runs.verify', { id: run.id }, control));
  }
</script>

<ScreenLayout title="Run {run.id}: {run.label}" subtitle={run.description} {work}>
  {#snippet actions()}
    <Button kind="quiet" onclick={onback}>All runs</Button>
    {#if home}<Button onclick={() => openAtHome(run)}>Open in {home.title}</Button>{/if}
    <RunActions runner={{ run, busy: false, stored: async () => run }} />
    <Button kind="primary" title="Recompute it from its stored data" disabled={work.busy} onclick={verify}>
      Verify
    </Button>
  {/snippet}
  <div aria-live="polite">
    {#if verification}<Blocks blocks={verificationBlocks(verification)} />{/if}
  </div>
  <SectionBrowser sections={[...run.sections, provenanceSection([run])]} />
</ScreenLayout>
