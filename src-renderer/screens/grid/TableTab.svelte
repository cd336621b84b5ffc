<script lang="ts">
  import { capitalised } from '#shared/document/format';
  import { cellFinder, type Grid } from '#shared/grid/grid';
  import { SIGNED } from '#shared/grid/present/change';
  import { SIDES } from '#shared/rates/series';
  import { copyCells } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { toast } from '../../app/toasts.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf } from '../../components/field';
  import Segmented from '../../components/Segmented.svelte';
  import AddCurrencyDialog from './AddCurrencyDialog.svelte';
  import CellPanel from './CellPanel.svelte';
  import { desk, type Measure } from './desk.svelte';
  import FactorTable from './FactorTable.svelte';
  import { selectedScope, type Selection } from './selection';
  import SinceField from './SinceField.svelte';

  const { grid }: { grid: Grid } = $props();
  const view = desk.view.value;
  const FORMATS = { factor: 'factor', loss: { percentDecimals: 1 }, change: SIGNED } as const;
  const measures = $derived<Measure[]>(
    desk.since === undefined ? ['factor', 'loss'] : ['factor', 'loss', 'change'],
  );
  const measure = $derived(measures.includes(view.measure) ? view.measure : 'factor');
  const { rating } = $derived(desk);
  let earlier = $state.raw<Grid>();
  let adding = $state(false);

  // A new draft with the same rows keeps the selection, so that a rule's effect is seen where it was made.
  const shape = $derived(`${grid.currencies} ${grid.horizons}`);
  let selection = $derived.by(
    (): Selection => (void shape, { anchor: { row: 0, column: 0 }, focus: { row: 0, column: 0 } }),
  );
  const scope = $derived(selectedScope(selection, grid, view.side, rating));

  $effect(() => {
    const { since } = desk;
    earlier = undefined;
    if (measure === 'change' && since !== undefined)
      void grids.open(since).then((opened) => since === desk.since && (earlier = opened.grid));
  });

  const rows = $derived.by(() => {
    const [find, before] = [cellFinder(grid.cells), cellFinder(earlier?.cells ?? [])];
    return grid.currencies.map((currency) =>
      grid.horizons.map((horizon) => {
        const place = { currency, side: view.side, rating, horizon };
        const [cell, was] = [find(place), before(place)?.factor ?? null];
        if (cell?.factor == null || measure === 'factor') return { cell, value: cell?.factor ?? null };
        const from = measure === 'loss' ? 1 : was;
        const move = from === null ? null : Number((cell.factor - from).toPrecision(12));
        return { cell, value: measure === 'loss' && move ? -move : move };
      }),
    );
  });
  const title = $derived(
    `${capitalised(measure)} by horizon: ${view.side} against ${grid.base} at ${rating}`,
  );

  function addRule(): void {
    if (desk.isCurrent) desk.editing = { rule: scope };
  }

  function copy(): void {
    const lines = rows.map((cells, at) => [grid.currencies[at], ...cells.map(({ value }) => value)]);
    copyCells([[title], ['Currency', ...grid.horizons.map((months) => `${months}M`)], ...lines]);
    toast('Copied the table.');
  }
</script>

<div class="row" style:gap="8px 20px">
  <div style:width="200px">
    <Segmented label="Side" hideLabel choices={choicesOf(SIDES, capitalised)} bind:value={view.side} />
  </div>
  <div style:width="{46 * grid.ratings.length}px">
    <Segmented
      label="Rating"
      hideLabel
      choices={choicesOf(grid.ratings)}
      bind:value={() => rating, (chosen) => (view.rating = chosen)}
    />
  </div>
  <div style:width="{62 * measures.length}px">
    <Segmented
      label="Show"
      hideLabel
      choices={choicesOf(measures, capitalised)}
      bind:value={() => measure, (chosen) => (view.measure = chosen)}
    />
  </div>
  {#if measure === 'change'}<SinceField />{/if}
  <span class="row" style:margin-left="auto">
    {#if desk.isCurrent}<Button kind="quiet" onclick={() => (adding = true)}>Add a currency…</Button>{/if}
    <Button kind="quiet" onclick={copy}>Copy</Button>
  </span>
</div>
<div class="desk">
  <div class="stack">
    <FactorTable
      {grid}
      {title}
      {rating}
      {rows}
      format={FORMATS[measure]}
      changes={measure === 'change'}
      onopen={addRule}
      bind:selection
    />
  </div>
  <CellPanel
    {grid}
    {scope}
    cell={rows[selection.focus.row]?.[selection.focus.column]?.cell}
    onrule={addRule}
  />
</div>
{#if adding}<AddCurrencyDialog {grid} onclose={() => (adding = false)} />{/if}

<style>
  .desk {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(260px, 20vw, 360px);
    gap: 12px;
    height: max(300px, calc(100vh - 182px));
  }
  .stack {
    gap: 6px;
  }
</style>
