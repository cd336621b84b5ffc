<script lang="ts">
  import { focusedRow } from '#shared/analyses/portfolio/focus';
  import { horizonsOf, horizonText, sameHorizon } from '#shared/analyses/portfolio/horizons';
  import { METHOD_LABELS } from '#shared/analyses/portfolio/methods';
  import type { Focus, PortfolioOptions } from '#shared/analyses/portfolio/options';
  import { presentPortfolio } from '#shared/analyses/portfolio/present/sections';
  import type { PortfolioResult } from '#shared/analyses/portfolio/result';
  import type { Run } from '#shared/analyses/run';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { analysis, focusOn, shownFocus, view } from './desk.svelte';
  import ScenariosDialog from './ScenariosDialog.svelte';

  const BY_METHOD = ['summary', 'contributions', 'backtest'];
  const BY_HORIZON = ['summary', 'contributions', 'scenarios'];

  const { run }: { run: Pick<Run<PortfolioOptions, PortfolioResult>, 'options' | 'result'> } = $props();
  let editing = $state(false);
  const row = $derived(focusedRow(run.result, shownFocus()));
  const horizons = $derived(horizonsOf(run.options));
  const sections = $derived(
    presentPortfolio(run.result, { ...run.options, focus: row }).filter(({ workbookOnly }) => !workbookOnly),
  );
  const shown = $derived(sections.find(({ id }) => id === view.value.tab) ?? sections[0]);
  const tabs = $derived(
    sections.map(({ id, title }) => ({ value: id, label: id === 'model' ? 'Details' : title })),
  );

  function look(change: Partial<Focus>): void {
    focusOn({ method: row.method, horizon: row.horizon, unit: row.unit, ...change });
  }
</script>

<Tabs label="Results" {tabs} bind:value={() => shown.id, (tab) => (view.value.tab = tab)}>
  {#if [...BY_METHOD, ...BY_HORIZON].includes(shown.id)}
    <div class="row pickers">
      {#if BY_METHOD.includes(shown.id)}
        <SelectField
          label="Method shown"
          choices={choicesOf(run.options.methods, (method) => METHOD_LABELS[method])}
          bind:value={() => row.method, (method) => look({ method })}
        />
      {/if}
      {#if BY_HORIZON.includes(shown.id)}
        <SelectField
          label="Horizon shown"
          choices={horizons.map((horizon, value) => ({ value, label: horizonText(horizon) }))}
          bind:value={
            () => horizons.findIndex((horizon) => sameHorizon(horizon, row)), (at) => look(horizons[at])
          }
        />
      {/if}
      {#if shown.id === 'scenarios' && !analysis.viewed}<Button onclick={() => (editing = true)}>
          Edit shocks and episodes…
        </Button>{/if}
    </div>
  {/if}
  {#key shown.id}<Blocks blocks={shown.blocks} />{/key}
</Tabs>
{#if editing}<ScenariosDialog onclose={() => (editing = false)} />{/if}

<style>
  .pickers {
    gap: 8px 20px;
  }
  .pickers :global(.field) {
    flex-direction: row;
    gap: 8px;
    white-space: nowrap;
  }
</style>
