<script lang="ts">
  import { untrack } from 'svelte';
  import { counted, listed } from '#shared/document/format';
  import { sourceName } from '#shared/report/provenance';
  import { goTo } from '../../app/navigation.svelte';
  import { currentBase, poolEditor, setup } from '../../app/pools.svelte';
  import { toast } from '../../app/toasts.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import RunActions from '../../components/RunActions.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AdoptionNotice from './AdoptionNotice.svelte';
  import CriteriaBar from './CriteriaBar.svelte';
  import { currentRequest, faultsOf, runner } from './desk.svelte';
  import FxBasisBar from './FxBasisBar.svelte';
  import OverrideDialog from './OverrideDialog.svelte';
  import PoolForm from './PoolForm.svelte';

  const PAUSE_MS = 250;
  const TABS = {
    summary: 'Guarantee',
    fx: 'FX step',
    ratings: 'Across ratings',
    formulas: 'Formulas',
    servicer: 'Servicer report',
    criteria: 'Criteria',
  };

  let ready = $state(false);
  let waiting = $state(false);
  let overriding = $state(false);
  void runner.restored.finally(() => (ready = true));

  const faults = $derived(faultsOf(poolEditor.body));
  const mistakes = $derived(faults.filter(({ empty }) => !empty));
  const request = $derived(currentRequest());
  const tabs = $derived(
    Object.entries(TABS)
      .filter(([id]) => runner.section(id))
      .map(([value, label]) => ({ value, label })),
  );
  const tab = $derived(runner.section(setup.value.tab) ? setup.value.tab : 'summary');
  /** Figures on screen must be those of the form, so they are hidden while it has none. */
  const sized = $derived(faults.length === 0 && !runner.error ? runner.run : null);
  const behind = $derived(runner.busy || runner.isStale(...request));

  const subtitle = $derived.by(() => {
    if (!sized) return 'The reserves and the guarantee for a pool of trade receivables';
    return `${sized.id === null ? '' : `Run ${sized.id}: `}${sized.description}. ${sourceName(sized.sources[0])}`;
  });

  $effect(() => {
    const wanted = request;
    if (!ready || faults.length > 0) return;
    if (untrack(() => runner.run && !runner.busy && !runner.error && !runner.isStale(...wanted))) return;
    waiting = true;
    const timer = setTimeout(
      () => void runner.preview(...wanted).finally(() => (waiting = wanted !== request)),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  });

  // A renamed example has become the user's own pool.
  $effect(() => {
    if (poolEditor.body.example && !poolEditor.body.name.startsWith('Example'))
      delete poolEditor.body.example;
  });

  async function store(): Promise<void> {
    if (poolEditor.id === null || poolEditor.edited) await poolEditor.save();
    const run = faults.length === 0 ? await runner.start(...currentRequest()) : undefined;
    if (run) toast(`Stored as run ${run.id}.`);
  }
</script>

<ScreenLayout
  title="Transactions"
  {subtitle}
  wideOptions
  work={runner}
  onrun={store}
  runLabel="Save and store the run"
>
  {#snippet actions()}
    <Button onclick={() => goTo('portfolios', 'pools')}>Size several pools together…</Button>
    <RunActions runner={{ run: sized, busy: behind, stored: () => runner.stored() }} />
  {/snippet}
  {#snippet options()}<PoolForm {mistakes} />{/snippet}

  {#if mistakes.length > 0}
    {#each mistakes as { message }, at (at)}<Notice tone="rejected" alert>{message}</Notice>{/each}
  {:else if faults.length > 0}
    <EmptyState
      title="{counted(faults.length, 'field')} still to fill in"
      text="The reserves and the guarantee appear once the form at the left is complete. {faults.length > 4
        ? 'A servicer report can supply the loss and dilution ratios.'
        : `Missing: ${listed(faults.map(({ label }) => label.toLowerCase()))}.`}"
    />
  {:else if sized}
    {#if behind && ready && !waiting && !runner.busy}
      <Notice tone="warning">
        These figures are from before your last change.
        {#snippet action()}<Button kind="quiet" onclick={() => runner.preview(...request)}>
            Update results
          </Button>{/snippet}
      </Notice>
    {/if}
    <div class="stack" class:behind>
      <Tabs label="Results" {tabs} bind:value={() => tab, (id) => (setup.value.tab = id)}>
        {#if tab === 'criteria'}<CriteriaBar />{:else if tab === 'fx'}<FxBasisBar
          />{:else if tab === 'summary'}<AdoptionNotice />{/if}
        <Blocks blocks={runner.section(tab)?.blocks ?? []} />
        {#if tab === 'fx' && poolEditor.body.currency !== currentBase()}
          <div><Button onclick={() => (overriding = true)}>Override spot or factors…</Button></div>
        {/if}
      </Tabs>
    </div>
  {:else if runner.error}
    <FxBasisBar />
    <CriteriaBar />
  {:else}
    <EmptyState title="Sizing the guarantee" text="The figures follow the form as you type.">
      {#if ready && !waiting && !runner.busy}<Button onclick={() => runner.preview(...request)}>
          Size it now
        </Button>{/if}
    </EmptyState>
  {/if}
</ScreenLayout>
{#if overriding && sized}<OverrideDialog fx={sized.result.fx} onclose={() => (overriding = false)} />{/if}

<style>
  .behind {
    opacity: 0.45;
    transition: opacity 0.2s 0.4s;
  }
</style>
