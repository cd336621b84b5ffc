<script lang="ts">
  import { columnsOf, table, type Block } from '#shared/document/blocks';
  import type { GridChange } from '#shared/grid/change';
  import { causesTable, changeBlocks, largestMoves } from '#shared/grid/present/change';
  import { policyDifferences } from '#shared/grid/present/policy';
  import type { StoredGrid } from '#shared/grid/record';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import { methodName } from '../../app/stress-form.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';
  import SinceField from './SinceField.svelte';
  import { untrack } from 'svelte';

  const work = new Work();
  const [before, after] = $derived([desk.since, desk.record?.id]);
  let found = $state.raw<{ change: GridChange; grids: StoredGrid[] }>();
  let currency = $state<string>();

  $effect(() => {
    const ids = { before: before ?? 0, after: after ?? 0 };
    found = currency = undefined;
    if (!ids.before || !ids.after || ids.before === ids.after) return;
    void untrack(() =>
      work.do(async (control) => {
        const [change, ...opened] = await Promise.all([
          call('grids.compare', ids, control),
          grids.open(ids.before),
          grids.open(ids.after),
        ]);
        if (!control.signal?.aborted) found = { change, grids: opened };
      }),
    );
    return () => work.cancel();
  });

  const details = $derived.by((): Block[] => {
    const own = found?.change.changes.filter((cell) => cell.currency === currency) ?? [];
    const [was, is] = found?.grids.map(({ grid }) => grid.policy) ?? [];
    const rows = was && is ? policyDifferences(was, is, methodName) : [];
    const columns = columnsOf({ what: 'What', before: 'Before', after: 'After' });
    return [
      ...(own.length > 0 ? [causesTable('every-move', `Every move of ${currency}`, own)] : []),
      ...(rows.length > 0
        ? [table('policy-changes', { title: 'What changed in the policy', columns, rows })]
        : []),
    ];
  });
</script>

{#if before === undefined}
  <EmptyState
    title="Nothing to compare with yet"
    text="Once there are two grids, this shows how each factor moved, and why. Last year’s table can be imported under More."
  />
{:else}
  <div class="row">
    <span>The change</span><SinceField /><span class="muted">
      Choose a row to see all of its currency’s moves.
    </span>
  </div>
  <WorkStatus {work} label="Splitting the change" />
  {#if found}
    {@const moves = largestMoves(found.change.changes)}
    <Blocks blocks={changeBlocks(found.change)} picker={() => (row) => (currency = moves[row].currency)} />
    {#key currency}
      <div {@attach (element) => void (currency && element.scrollIntoView({ block: 'start' }))}>
        <Blocks blocks={details} />
      </div>
    {/key}
  {/if}
{/if}
