<script lang="ts">
  import { errorCode, FIRST_PERIOD, type GridRow } from './grid-rows';
  import { editingKey, gridKey } from './keys';
  import RiskPreview from './RiskPreview.svelte';
  import { sheet, type Place } from './sheet.svelte';

  const id = $props.id();
  let grid: HTMLElement;
  /** Typing goes on in the cell, not in the formula bar. */
  let inCell = $state(false);
  let arrowsLeave = false;
  const { active, selection, rows } = $derived(sheet);
  const activeId = $derived(`${id}-${active.row}-${active.column}`);

  export function focus(): void {
    grid.focus({ preventScroll: true });
  }

  export function hasFocus(): boolean {
    return document.activeElement === grid;
  }

  export function startTyping(text: string, replaced = false): void {
    if (!sheet.cell.path) return;
    [sheet.draft, inCell, arrowsLeave] = [text, true, replaced];
  }

  function press(event: MouseEvent, place: Place): void {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (sheet.pointAt(place)) return;
    sheet.select(place, event.shiftKey);
    focus();
  }

  function key(event: KeyboardEvent): void {
    if (event.target === grid) gridKey(event, startTyping);
    else if (editingKey(event, arrowsLeave)) focus();
  }

  function leave({ relatedTarget }: FocusEvent): void {
    inCell = false;
    if (!(relatedTarget instanceof Element && relatedTarget.matches('[data-formula-bar]'))) sheet.commit();
  }

  function isSelected(row: number, column: number): boolean {
    const { first, last } = selection;
    return row >= first.row && row <= last.row && column >= first.column && column <= last.column;
  }

  function formulaOf({ kind, group, cells }: GridRow): string {
    if (kind === 'periods') return `Formula in ${cells[FIRST_PERIOD].text}`;
    return group === 'lines' && cells[FIRST_PERIOD].look === undefined ? cells[FIRST_PERIOD].text : '';
  }

  $effect(() => document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
</script>

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label="Plan"
  aria-multiselectable="true"
  aria-activedescendant={activeId}
  onkeydown={key}
  bind:this={grid}
  style:--periods={rows[0].cells.length - FIRST_PERIOD}
>
  {#each rows as each, row (row)}
    <div role="row" class={each.kind}>
      {#each each.cells as cell, column (column)}
        {@const problem = sheet.problemAt(cell.path)}
        {@const isActive = row === active.row && column === active.column}
        <div
          id="{id}-{row}-{column}"
          role={row === 0 ? 'columnheader' : column === 0 ? 'rowheader' : 'gridcell'}
          class={['cell', cell.look, { active: isActive, problem }]}
          aria-selected={isSelected(row, column)}
          aria-readonly={!cell.path}
          aria-invalid={problem ? true : undefined}
          title={problem ?? (cell.text === cell.shown ? cell.detail : cell.text)}
          data-path={cell.path}
          onmousedown={(event) => press(event, { row, column })}
          onmouseenter={({ buttons }) => buttons === 1 && hasFocus() && sheet.select({ row, column }, true)}
          ondblclick={() => sheet.draft === null && startTyping(cell.text)}
        >
          {#if cell.risk}
            <RiskPreview risk={cell.risk} periods={each.cells.flatMap(({ risk }) => risk ?? [])} />
          {:else}
            <span>
              {problem && column > 0 ? errorCode(problem, cell.text) : cell.shown}
              {#if column === 0 && each.inferred}<em>inferred</em>{/if}
            </span>
          {/if}
          {#if cell.detail}<span class="small muted">{cell.detail}</span>{/if}
          {#if isActive && inCell && sheet.draft !== null}
            <input
              aria-label="Cell"
              spellcheck="false"
              class:leftwards={column > each.cells.length / 2}
              bind:value={sheet.draft}
              onblur={leave}
              {@attach (input) => input.focus()}
            />
          {/if}
        </div>
      {/each}
      <div class="cell formula small muted" aria-hidden="true"><span>{formulaOf(each)}</span></div>
    </div>
  {/each}
</div>

<style>
  .grid {
    container-type: inline-size;
    flex: 1;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-variant-numeric: tabular-nums;
    scroll-padding: 28px 0 0 230px;
    scrollbar-width: thin;
    user-select: none;
  }
  .grid:focus-visible {
    outline: none;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: 224px 78px repeat(var(--periods), minmax(78px, 1fr));
    min-width: min-content;
  }
  .cell {
    position: relative;
    display: flex;
    flex-direction: column;
    justify-content: center;
    min-height: 25px;
    padding: 2px 8px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background: var(--surface);
    text-align: right;
    cursor: cell;
  }
  .cell span {
    contain: inline-size;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .cell:first-child {
    position: sticky;
    left: 0;
    z-index: 1;
    text-align: left;
  }
  .formula {
    display: none;
    text-align: left;
    cursor: default;
  }
  @container (min-width: 1150px) {
    [role='row'] {
      grid-template-columns: 230px 80px repeat(var(--periods), 96px) minmax(240px, 1fr);
    }
    .formula {
      display: flex;
    }
  }
  .periods {
    position: sticky;
    top: 0;
    z-index: 2;
  }
  .periods .cell,
  .heading .cell {
    background: var(--sunken);
    font-weight: 600;
  }
  .heading .cell {
    border-right-color: transparent;
  }
  .parameter .cell:first-child {
    padding-left: 22px;
    color: var(--muted);
  }
  .typed {
    color: var(--accent);
    font-weight: 500;
  }
  .carried,
  .prompt {
    color: var(--muted);
  }
  em {
    padding: 0 4px;
    border-radius: 4px;
    color: var(--warning);
    background: var(--warning-soft);
    font-size: 0.85em;
    font-style: normal;
  }
  .grid .cell[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .breached,
  .grid [role='row'] .cell.problem {
    color: var(--danger);
    background: var(--danger-soft);
  }
  .active {
    outline: 1px solid var(--line-strong);
    outline-offset: -1px;
  }
  .grid:focus-within .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  input {
    position: absolute;
    inset: 0 auto 0 0;
    z-index: 3;
    width: auto;
    min-width: 100%;
    max-width: 420px;
    min-height: 0;
    field-sizing: content;
    border-radius: 0;
    color: var(--ink);
    outline-offset: -2px;
  }
  .leftwards {
    inset: 0 0 0 auto;
  }
</style>
