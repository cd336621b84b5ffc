<script lang="ts">
  import { counted, listed } from '#shared/document/format';
  import { goTo } from '../../app/navigation.svelte';
  import { currentBase, poolEditor, setup } from '../../app/pools.svelte';
  import { toast } from '../../app/toasts.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AdoptionNotice from './AdoptionNotice.svelte';
  import CriteriaBar from './CriteriaBar.svelte';
  import { faultsOf, analysis } from './desk.svelte';
  import FxBasisBar from './FxBasisBar.svelte';
  import GridResults from './GridResults.svelte';
  import { sizing } from './on-grid.svelte';
  import OverrideDialog from './OverrideDialog.svelte';
  import PoolForm from './PoolForm.svelte';

  const TABS = {
    summary: 'Guarantee',
    fx: 'FX step',
    ratings: 'Across ratings',
    formulas: 'Formulas',
    servicer: 'Servicer report',
    criteria: 'Criteria',
  };

  let overriding = $state(false);

  const gridBase = $derived(analysis.viewed ? undefined : poolEditor.body.base);
  const active = $derived(gridBase ? sizing : analysis);
  const faults = $derived(analysis.viewed ? [] : faultsOf(poolEditor.body));
  const mistakes = $derived(faults.filter(({ empty }) => !empty));
  const tabs = $derived(
    Object.entries(TABS)
      .filter(([id]) => analysis.section(id))
      .map(([value, label]) => ({ value, label })),
  );
  const tab = $derived(analysis.section(setup.value.tab) ? setup.value.tab : 'summary');

  // A renamed example has become the user's own pool.
  $effect(() => {
    if (poolEditor.body.example && !poolEditor.body.name.startsWith('Example'))
      delete poolEditor.body.example;
  });

  async function store(): Promise<void> {
    if (poolEditor.id === null || poolEditor.edited) await poolEditor.save();
    const run = await active.start();
    if (run) toast(`Stored as run ${run.id}.`);
  }
</script>

<AnalysisLayout
  analysis={active}
  title="Transactions"
  purpose="The reserves, the headroom and the guarantee of one deal in trade receivables"
  replaces="the open pool, and the criteria and rates that every pool is sized under"
  wideOptions
  onrun={store}
  runLabel="Save and store the run"
>
  {#snippet actions()}
    <Button onclick={() => goTo('portfolios', 'pools')}>Size several pools together…</Button>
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
  {:else if gridBase}
    <GridResults base={gridBase} />
  {:else if analysis.error && !analysis.viewed}
    <FxBasisBar />
    <CriteriaBar />
  {:else}
    <AnalysisResults
      {analysis}
      waiting={{ title: 'Sizing the guarantee', text: 'The figures follow the form as you type.' }}
    >
      {@const editing = analysis.viewed ? null : tab}
      <Tabs label="Results" {tabs} bind:value={() => tab, (id) => (setup.value.tab = id)}>
        {#if editing === 'criteria'}<CriteriaBar />{/if}
        {#if editing === 'fx'}<FxBasisBar />{/if}
        {#if editing === 'summary'}<AdoptionNotice />{/if}
        <Blocks blocks={analysis.section(tab)?.blocks ?? []} />
        {#if editing === 'fx' && poolEditor.body.currency !== currentBase()}
          <div><Button onclick={() => (overriding = true)}>Override spot or factors…</Button></div>
        {/if}
      </Tabs>
    </AnalysisResults>
  {/if}
</AnalysisLayout>
{#if overriding && analysis.run}<OverrideDialog
    fx={analysis.run.result.fx}
    onclose={() => (overriding = false)}
  />{/if}
