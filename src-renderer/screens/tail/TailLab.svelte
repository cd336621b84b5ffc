<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { TailOptions } from '#shared/analyses/tail/options';
  import type { DataSource } from '#shared/rates/series';
  import { onCommand } from '../../app/navigation.svelte';
  import { toast } from '../../app/toasts.svelte';
  import Button from '../../components/Button.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import { lab, runner } from './lab.svelte';
  import LabOptions from './LabOptions.svelte';
  import LabResults from './LabResults.svelte';
  import NoSample from './NoSample.svelte';
  import { sampleFile } from './sample-file.svelte';

  /** Lets typing or a slider settle before the analysis starts again. */
  const SETTLE_MS = 150;
  /** A quicker analysis is left to finish, since it is over sooner than a cancelled worker is replaced. */
  const CANCEL_AFTER_MS = 2000;

  const request = $derived(lab.options);
  const sources = $derived(lab.sources);
  const stale = $derived(runner.isStale(request, sources));
  let restored = $state(false);
  let waiting = $state(false);
  let previews = $state(0);
  let started = 0;
  const working = $derived(!restored || waiting || previews > 0 || runner.busy);
  /** Never an earlier sample's run, in place of one that failed or was cancelled. */
  const run = $derived(request && !runner.error && (working || !stale) ? runner.run : null);
  const storable = $derived({ run, busy: working, stored: () => runner.stored() });

  function compute(): void {
    waiting = false;
    if (!request) return;
    if (performance.now() - started > CANCEL_AFTER_MS) runner.cancel();
    if (!runner.busy) started = performance.now();
    previews++;
    void runner.preview(request, sources).finally(() => previews--);
  }

  /** Gives the timer of a computation that has been put off. */
  function refresh(
    options: TailOptions | null,
    data: DataSource[],
  ): ReturnType<typeof setTimeout> | undefined {
    const current = runner.run && !runner.busy && !runner.error && !runner.isStale(options, data);
    waiting = options !== null && !current;
    if (!options) runner.clear();
    return waiting ? setTimeout(compute, runner.run ? SETTLE_MS : 0) : undefined;
  }

  $effect(() => {
    if (!restored) return;
    const wanted = [request, sources] as const;
    const timer = untrack(() => refresh(...wanted));
    return () => clearTimeout(timer);
  });

  onCommand('examine', lab.examine.bind(lab));
  onMount(() => void runner.restored.finally(() => (restored = true)));

  async function store(): Promise<void> {
    const stored = await runner.stored();
    if (stored) toast(`Stored as run ${stored.id}.`);
  }
</script>

<ScreenLayout
  title="Tail lab"
  subtitle={run
    ? `${run.id === null ? '' : `Run ${run.id}: `}${run.description}`
    : 'How bad can it get? The tail of any sample, estimated three ways'}
  work={sampleFile.busy ? sampleFile : runner}
>
  {#snippet actions()}
    <Button disabled={!run || working || run.id !== null} onclick={store}>Store as a run</Button>
    <RunActions runner={storable} />
  {/snippet}
  {#snippet options()}<LabOptions />{/snippet}
  {#if request}
    <LabResults {run} {working} oncompute={compute} />
  {:else}
    <NoSample />
  {/if}
</ScreenLayout>
