<script lang="ts">
  import { onMount } from 'svelte';
  import { heatTables, litTable, monitorVerdict, redsTable } from '#shared/analyses/monitor/present/sections';
  import { richCell, type TableBlock } from '#shared/document/blocks';
  import { gravestMoves, isLit, type Move, type WatchedCell } from '#shared/grid/monitor';
  import { leadRating } from '#shared/grid/present/tables';
  import { gridLabel } from '#shared/grid/record';
  import { exposedText } from '#shared/report/quarter/book-brief';
  import { Answer } from '../../app/answer.svelte';
  import { call } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import { paperChoices } from '../../app/paper-choices';
  import { standingGrid, watchOf } from '../../app/quarter';
  import { refusals } from '../../app/refusals.svelte';
  import { Work } from '../../app/work.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import OpenReds from './OpenReds.svelte';

  const printing = new Work();
  const grid = $derived(standingGrid());
  let wanted = $state<string>();
  let since = $state<string>();
  let picked = $state.raw<Pick<WatchedCell, 'currency' | 'side' | 'horizon'>>();
  let chartFrame = $state<HTMLElement>();

  const opened = new Answer(
    () => grid?.id,
    (id) => grids.open(id),
  );
  const ratings = $derived(opened.value?.grid.ratings ?? []);
  const rating = $derived(ratings.find((each) => each === wanted) ?? leadRating({ ratings }));
  const query = $derived(
    grid && rating && refusals.size === 0 ? { ...watchOf(grid), rating, ...(since && { since }) } : undefined,
  );
  const view = new Answer(
    () => query,
    (asked, control) => call('monitor.view', asked, control),
  );
  const book = new Answer(
    () => grid?.id,
    (id, control) => call('book.brief', { grid: id }, control),
  );

  const moves = $derived(view.value?.result.moves ?? []);
  const charted = $derived.by(() => {
    const own = moves.find(
      ({ currency, side, horizon }) =>
        currency === picked?.currency && side === picked.side && horizon === picked.horizon,
    );
    const move = own ?? gravestMoves(moves).at(0);
    return move?.date ? { currency: move.currency, side: move.side, horizon: move.horizon } : undefined;
  });
  const chart = new Answer(
    () => query && charted && { ...query, ...charted },
    (asked, control) => call('monitor.chart', asked, control),
  );

  function moveAt({ id, rows, columns }: TableBlock, row: number, column: number): Move | undefined {
    if (id === 'lit') return gravestMoves(moves, { bySide: true }).filter(isLit)[row];
    const own = moves.filter(({ currency }) => currency === richCell(rows[row][0]).value);
    return (
      own.find(({ side, horizon }) => columns[column].id === `${side}:${horizon}`) ?? gravestMoves(own)[0]
    );
  }

  function picker(table: TableBlock): (row: number, column: number) => void {
    return (row, column) => {
      picked = moveAt(table, row, column);
      chartFrame?.scrollIntoView({ block: 'nearest' });
    };
  }

  async function print(): Promise<void> {
    const asked = query;
    if (asked)
      announceSaved(
        await printing.do((control) =>
          call('monitor.print', { ...asked, paper: paperChoices.value.paper }, control),
        ),
      );
  }

  onMount(() => void (grid || grids.building.busy || grids.build(grids.base, undefined, { unasked: true })));
  onCommand('export-pdf', print);
</script>

<ScreenLayout
  title="Monitor"
  subtitle={grid
    ? `How much of each stress in ${gridLabel(grid)} the market has used`
    : 'How much of each approved stress the market has used'}
  work={grid ? printing : grids.building}
>
  {#snippet actions()}
    {#if grid}
      <span class="muted" aria-hidden="true">Since</span>
      <div style:width="110px">
        <DateField
          label="Since"
          hideLabel
          optional
          placeholder={watchOf(grid).since ?? grid.effective ?? ''}
          bind:value={since}
        />
      </div>
      <div style:width="76px">
        <SelectField
          label="Rating"
          hideLabel
          choices={choicesOf(ratings)}
          bind:value={() => rating, (chosen) => (wanted = chosen)}
        />
      </div>
      <Button disabled={!view.value || printing.busy} onclick={print}>Print…</Button>
    {/if}
  {/snippet}
  {#if !grid}
    <EmptyState
      title={grids.building.busy ? 'Building the first draft' : 'No grid to watch'}
      text="The monitor holds the market’s moves against a grid’s factors."
    >
      {#if !grids.building.busy}<Button kind="primary" onclick={() => grids.build()}>
          Build a draft
        </Button>{/if}
    </EmptyState>
  {:else if view.fault || opened.fault}
    <Notice tone="rejected" alert>{view.fault || opened.fault}</Notice>
  {:else if view.value}
    {@const { reds } = view.value}
    {@const brief = book.value}
    {#if !grid.effective}
      <Notice>
        No grid is approved, so this tries a draft on rates that it was fitted to. A red here needs no
        response.
      </Notice>
    {/if}
    <OpenReds reds={reds.filter(({ response }) => !response)} {brief} onanswered={() => view.refresh()} />
    <Blocks
      blocks={[
        monitorVerdict(view.value),
        ...litTable(view.value, brief && ((currency) => exposedText(brief, currency))).map((list) =>
          brief?.isExample ? { ...list, caption: 'The deals are the made-up example.' } : list,
        ),
      ]}
      {picker}
    />
    {#if moves.some(({ date }) => date)}<Blocks blocks={heatTables(view.value)} {picker} />{/if}
    {#if charted}<div bind:this={chartFrame} style:min-height="300px">
        {#if chart.value}<Blocks blocks={[chart.value]} />{/if}
      </div>{/if}
    <Blocks blocks={redsTable(reds.filter(({ response }) => response))} />
  {:else if view.busy || opened.busy}
    <p class="muted" data-busy>Holding the rates against the grid…</p>
  {/if}
</ScreenLayout>
