<script lang="ts">
  import type { StoredRunSummary } from '#shared/analyses/run';
  import { formatTimestamp } from '#shared/dates';
  import { counted, NO_VALUE } from '#shared/document/format';
  import { sourceName } from '#shared/report/provenance';
  import { goTo } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import TextField from '../../components/TextField.svelte';

  const FIRST_RUNS = 100;

  const { runs, onopen }: { runs: StoredRunSummary[]; onopen(ids: number[]): void } = $props();
  let search = $state('');
  let ticked = $state<number[]>([]);
  let expanded = $state(false);

  const found = $derived(
    runs.filter(({ id, label, description, sources }) => {
      const text = `${id} ${label} ${description} ${sources.map(sourceName).join(' ')}`.toLowerCase();
      return search
        .toLowerCase()
        .split(' ')
        .every((word) => text.includes(word));
    }),
  );
  const pair = $derived(runs.filter(({ id }) => ticked.includes(id)).reverse());
  const comparable = $derived(pair.length === 2 && pair[0].kind === pair[1].kind);
</script>

{#if runs.length === 0}
  <EmptyState title="No runs yet" text="Each analysis that you run is kept here.">
    <Button kind="primary" onclick={() => goTo('stress')}>Go to Stress factors</Button>
  </EmptyState>
{:else}
  <div class="row">
    <div class="search">
      <TextField
        label="Search runs"
        hideLabel
        placeholder="Search by analysis, currency or dataset"
        bind:value={search}
      />
    </div>
    <span class="muted">{comparable ? '' : 'Tick two runs of one analysis to see what changed.'}</span>
    <Button
      kind={comparable ? 'primary' : 'normal'}
      disabled={!comparable}
      onclick={() => onopen(pair.map(({ id }) => id))}
    >
      Compare
    </Button>
  </div>
  <div class="card">
    <table class="list" aria-label="Stored runs">
      <thead>
        <tr>
          <th><span class="visually-hidden">Compare</span></th>
          <th>Run</th>
          <th>Analysis</th>
          <th>Dataset</th>
          <th>Computed</th>
        </tr>
      </thead>
      <tbody>
        {#each expanded ? found : found.slice(0, FIRST_RUNS) as { id, label, description, createdAt, sources } (id)}
          <tr>
            <td class="narrow">
              <input type="checkbox" aria-label="Tick run {id}" value={id} bind:group={ticked} />
            </td>
            <th class="narrow" scope="row">
              <Button kind="quiet" onclick={() => onopen([id])}>Run {id}</Button>
            </th>
            <td><strong>{label}</strong><br /><span class="muted">{description}</span></td>
            <td>{[...new Set(sources.map(sourceName))].join('; ') || NO_VALUE}</td>
            <td class="narrow">{formatTimestamp(createdAt)}</td>
          </tr>
        {:else}
          <tr><td colspan="5" class="muted">No run matches this search.</td></tr>
        {/each}
      </tbody>
    </table>
    {#if !expanded && found.length > FIRST_RUNS}
      <Button kind="quiet" onclick={() => (expanded = true)}>Show all {counted(found.length, 'run')}</Button>
    {/if}
  </div>
{/if}

<style>
  .search {
    width: 300px;
    margin-right: auto;
  }
  .narrow {
    width: 1%;
    white-space: nowrap;
  }
</style>
