<script lang="ts">
  import { outputSectionId } from '#shared/analyses/plan/present/sections';
  import { goTo } from '../../app/navigation.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { analysis, view, type PlansTab } from './simulation.svelte';

  const { tab }: { tab: Exclude<PlansTab, 'editor'> } = $props();
  const { run } = $derived(analysis);

  const outputs = $derived(run?.result.outputs.map(({ name }) => name) ?? []);
  const periods = $derived(run?.options.plan.periods ?? []);
  const output = $derived(outputs.includes(view.value.output) ? view.value.output : outputs[0]);
  const period = $derived(Math.min(view.value.period, periods.length - 1));
  const sectionId = $derived(
    tab === 'covenants'
      ? 'summary'
      : tab === 'value'
        ? 'valuation'
        : outputSectionId(output ?? '', tab === 'period' ? period : undefined),
  );

  function examine(): void {
    goTo('tail', 'examine', { ...run?.options, output, period: period + 1 });
  }
</script>

<AnalysisResults
  {analysis}
  waiting={{
    title: 'Simulating the plan',
    text: 'The chance of a covenant breach appears here in a few seconds.',
  }}
>
  {#if tab === 'value' && !run?.result.valuation}
    <EmptyState
      title="This run does not value the firm"
      text={analysis.viewed
        ? 'It was given no discount rate.'
        : 'Type a discount rate at the left, and press Run.'}
    />
  {:else if tab === 'output' || tab === 'period'}
    <div class="pickers">
      <SelectField
        label="Output"
        choices={choicesOf(outputs)}
        bind:value={() => output, (name) => (view.value.output = name)}
      />
      {#if tab === 'period'}
        <SelectField
          label="Period"
          choices={periods.map((label, value) => ({ value, label }))}
          bind:value={() => period, (at) => (view.value.period = at)}
        />
        <Button title="Move the cut or the threshold, and see every fit" onclick={examine}>
          Examine in Tail lab
        </Button>
      {/if}
    </div>
  {/if}
  {#key sectionId}<Blocks blocks={analysis.section(sectionId)?.blocks ?? []} />{/key}
  {#snippet empty()}
    <EmptyState title="No results yet" text="Press Run at the left. To change the plan first:">
      <Button onclick={() => (view.value.tab = 'editor')}>Edit the plan</Button>
    </EmptyState>
  {/snippet}
</AnalysisResults>

<style>
  .pickers {
    display: grid;
    grid-template-columns: minmax(0, 280px) minmax(0, 180px) max-content;
    align-items: end;
    gap: 12px;
  }
</style>
