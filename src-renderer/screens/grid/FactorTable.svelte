<script lang="ts">
  import { formatValue, type ValueFormat } from '#shared/document/format';
  import { BIG_MOVE } from '#shared/grid/checks';
  import type { Grid, GridCell } from '#shared/grid/grid';
  import { isByRule } from '#shared/grid/present/tables';
  import { isSelected, spotAfter, type Selection, type Spot } from './selection';

  interface Props {
    grid: Grid;
    title: string;
    rating: string;
    /** By currency, then horizon: each cell, and the number to show of it. */
    rows: { cell?: GridCell; value: number | null }[][];
    format: ValueFormat;
    /** The numbers are changes, of which the large ones are marked. */
    changes: boolean;
    selection: Selection;
    /** Enter, or a double click. */
    onopen(): void;
  }
  let { grid, title, rating, rows, format, changes, selection = $bindable(), onopen }: Props = $props();
  let table: HTMLTableElement;
  const blocked = $derived(grid.checks.filter(({ blocking }) => blocking).map(({ currency }) => currency));

  function select(focus: Spot, extend: boolean): void {
    selection = { anchor: extend ? selection.anchor : focus, focus };
    table.rows[focus.row + 1].cells[focus.column + 1].focus();
  }

  function point(event: MouseEvent): void {
    const cell = (event.target as Element).closest<HTMLTableCellElement>('th, td');
    if (!cell || event.buttons !== 1) return;
    event.preventDefault();
    const row = (cell.parentElement as HTMLTableRowElement).rowIndex - 1;
    select({ row, column: cell.cellIndex - 1 }, event.shiftKey || event.type === 'mouseover');
  }

  function press(event: KeyboardEvent): void {
    const spot = spotAfter(event.key, selection.focus, grid);
    if (!spot && event.key !== 'Enter') return;
    event.preventDefault();
    if (spot) select(spot, event.shiftKey);
    else onopen();
  }

  /** The table is one tab stop. */
  function at(row: number, column: number): { tabindex: number; 'aria-selected': boolean } {
    const { focus } = selection;
    return {
      tabindex: focus.row === row && focus.column === column ? 0 : -1,
      'aria-selected': isSelected(selection, { row, column }),
    };
  }
</script>

<div class="frame">
  <!-- svelte-ignore a11y_mouse_events_have_key_events -->
  <table
    bind:this={table}
    role="grid"
    aria-label={title}
    aria-multiselectable="true"
    onmousedown={point}
    onmouseover={point}
    ondblclick={onopen}
    onkeydown={press}
  >
    <thead>
      <tr>
        <th scope="col" title="Select every cell at {rating}" {...at(-1, -1)}>{rating}</th>
        {#each grid.horizons as horizon, column (horizon)}<th scope="col" {...at(-1, column)}>
            {horizon}m
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each grid.currencies as currency, row (currency)}
        <tr>
          <th scope="row" {...at(row, -1)}>
            {currency}{#if blocked.includes(currency)}<sup title="A check on it blocks the grid">!</sup>{/if}
          </th>
          {#each rows[row] as { cell, value }, column (column)}
            <td
              {...at(row, column)}
              class:ruled={cell && isByRule(cell)}
              class:held={cell?.source === 'history' || cell?.source === 'coherence'}
              class:implausible={cell?.implausible}
              class:muted={value === null || (changes && value === 0)}
              class:big={changes && Math.abs(value ?? 0) >= BIG_MOVE - 1e-9}
            >
              {formatValue(value, format)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<p class="row muted small">
  <span class="ruled">Set by a rule</span>
  <span class="held">Held down by history or another cell</span>
  <span class="implausible">Implausible</span>
  <span><sup>!</sup> A check blocks</span>
  {#if changes}<span class="big">Moved by {BIG_MOVE} or more</span>{/if}
</p>

<style>
  .frame {
    flex: 0 1 auto;
    overflow: auto;
    scroll-padding: 28px 0 0 56px;
    scrollbar-width: thin;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    user-select: none;
    cursor: cell;
  }
  th,
  td {
    padding: 2px 6px;
    border-bottom: 1px solid var(--line);
    text-align: right;
    white-space: nowrap;
    outline-offset: -2px;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 4px;
    color: var(--muted);
    background: var(--sunken);
  }
  tr > th:first-child {
    position: sticky;
    left: 0;
    width: 56px;
    text-align: left;
  }
  tbody th {
    background: var(--surface);
  }
  td[aria-selected='true'] {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .ruled {
    color: var(--accent);
    background: var(--accent-soft);
  }
  .held {
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }
  .implausible {
    color: var(--danger);
    text-decoration: line-through;
  }
  .big {
    color: var(--ink);
    font-weight: 600;
  }
  sup {
    padding-left: 3px;
    color: var(--danger);
    font-size: 1em;
    font-weight: 600;
    vertical-align: baseline;
  }
  p {
    gap: 2px 14px;
  }
  p .ruled {
    padding: 0 4px;
  }
</style>
