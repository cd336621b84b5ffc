<script lang="ts">
  import { counted } from '#shared/document/format';
  import type { StudyContents } from '#shared/study/contents';
  import { historyCharts, periodsOf } from '#shared/study/history';
  import { call } from '../../app/bridge';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { choicesOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { desk } from './desk.svelte';
  import { changeSections } from '#shared/study/part-sections';

  const { contents }: { contents: StudyContents } = $props();
  const saved = $derived(contents.study.threshold);
  let threshold = $derived(saved);
  const periods = $derived(periodsOf(contents));
  const horizons = $derived([...new Set(periods.at(-1)?.factors.map(({ horizon }) => horizon))]);
  let chosen = $state<number>();
  const horizon = $derived(
    chosen !== undefined && horizons.includes(chosen) ? chosen : horizons[horizons.length - 1],
  );

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    void desk.act((id, control) => call('studies.setThreshold', { id, threshold }, control));
  }
</script>

{#if contents.comparison || contents.study.gridChange}
  <Blocks blocks={changeSections(contents).find(({ id }) => id === 'changes')?.blocks ?? []} />
  {#if contents.comparison}<form class="row" onsubmit={apply}>
      <NumberField label="Highlight moves from" bind:value={threshold} />
      <Button type="submit" disabled={threshold === saved}>Apply</Button>
    </form>{/if}
  {#if periods.length > 1}
    <h2>Factors over past periods</h2>
    <div class="row">
      <SelectField
        label="Horizon"
        choices={choicesOf(horizons, (months) => counted(months, 'month'))}
        bind:value={() => horizon, (months) => (chosen = months)}
      />
    </div>
    <Blocks blocks={historyCharts(periods, horizon)} />
  {/if}
{:else}
  <EmptyState
    title="Nothing to compare with yet"
    text="Once this study is rolled forward, this tab shows how each factor has moved since the last issued report, and why. Any two runs can be compared on the Runs screen."
  />
{/if}

<style>
  form {
    align-items: end;
  }
</style>
