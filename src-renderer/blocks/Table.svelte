<script lang="ts">
  import { richCell, type RichCell, type TableBlock } from '#shared/document/blocks';
  import { counted } from '#shared/document/format';
  import { cellText, footnotesOf, isNumeric, tableValues } from '#shared/document/table-text';
  import { copyCells } from '../app/files';
  import Button from '../components/Button.svelte';
  import Popover from '../components/Popover.svelte';
  import { moveByArrow } from './arrow-keys';
  import BlockFrame from './BlockFrame.svelte';
  import { ON_PAPER } from './medium';
  import { squeezeToFit } from './squeeze';

  const FIRST_ROWS = 100;
  const ROWS_KEPT_WHOLE = 14;
  const LONG_TEXT = 22;

  interface Props {
    block: TableBlock;
    /** Makes each row's name a button, and each cell clickable. Column 0 is the name. */
    onpick?(row: number, column: number): void;
  }
  const { block, onpick }: Props = $props();
  let expanded = $state(ON_PAPER);

  const { columns } = $derived(block);
  const rows = $derived(
    (expanded ? block.rows : block.rows.slice(0, FIRST_ROWS)).map((row) => row.map(richCell)),
  );
  const footnotes = $derived(footnotesOf(block));
  const anyRejected = $derived(rows.some((row) => row.some(({ tone }) => tone === 'rejected')));
  const groups = $derived(
    columns.flatMap(({ group }, at) => {
      if (at > 0 && columns[at - 1].group === group) return [];
      const end = columns.findIndex((other, later) => later > at && other.group !== group);
      return [{ group, span: (end < 0 ? columns.length : end) - at }];
    }),
  );

  function marksOf({ tone, notes = [] }: RichCell): string {
    return (
      (tone === 'rejected' ? '†' : '') +
      notes
        .map((note) => footnotes.get(note))
        .sort()
        .join(footnotes.size > 26 ? ',' : '')
    );
  }

  // Each column keeps room for its longest marks, so that its digits stay in line.
  const markRoom = $derived(
    columns.map(
      (_, at) => rows.reduce((most, row) => Math.max(most, row[at] ? marksOf(row[at]).length : 0), 0) * 0.42,
    ),
  );
  const numeric = $derived(
    columns.map(
      (column, at) => isNumeric(column) || (at > 0 && rows.some((row) => typeof row[at]?.value === 'number')),
    ),
  );

  // Tab stops at one cell, and the arrows reach the rest: a table can hold hundreds of buttons.
  const firstButton = $derived(
    rows.flatMap((row) => row.filter(({ detail }, at) => detail || (onpick && at === 0))).at(0),
  );

  function pick(event: MouseEvent): void {
    const cell = (event.target as Element).closest<HTMLTableCellElement>('tbody :is(td, th)');
    if (cell) onpick?.((cell.parentElement as HTMLTableRowElement).sectionRowIndex, cell.cellIndex);
  }
</script>

{#snippet content(cell: RichCell, at: number)}
  {@const text = cellText(cell, columns[at])}
  {@const marks = marksOf(cell)}
  {@const tabindex = cell === firstButton ? 0 : -1}
  {#if cell.detail && !ON_PAPER}
    <Popover>
      {#snippet trigger(attributes)}<button type="button" class="detail" {tabindex} {...attributes}>
          {text}
        </button>{/snippet}
      {cell.detail}
    </Popover>
  {:else if onpick && at === 0}
    <button type="button" class="name" {tabindex}>{text}</button>
  {:else if cell.tone === 'struck'}<s>{text}</s>{:else}{text}{/if}{#if marks}<sup>{marks}</sup>{/if}
  {#if cell.beside}<small>{cell.beside}</small>{/if}
{/snippet}

<BlockFrame title={block.title} caption={block.caption} whole={rows.length <= ROWS_KEPT_WHOLE}>
  {#snippet action()}
    <Button
      kind="quiet"
      title="Copy the table, to paste into Excel"
      onclick={() => copyCells(tableValues(block))}
    >
      Copy
    </Button>
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a table that scrolls sideways must take the keyboard) -->
  <div
    class="scroller"
    tabindex={ON_PAPER ? undefined : 0}
    data-fit
    {@attach (frame) => (ON_PAPER ? undefined : squeezeToFit(frame))}
  >
    <table
      aria-label={block.title}
      class:pickable={onpick}
      class:dense={columns.length > 9}
      class:tall={rows.length > ROWS_KEPT_WHOLE}
      {@attach (table) => {
        table.onclick = pick;
        table.onkeydown = moveByArrow;
      }}
    >
      <thead>
        {#if columns.some(({ group }) => group)}
          <tr>
            {#each groups as { group, span }, at (at)}
              {#if group}<th scope="colgroup" colspan={span} class="group"><span>{group}</span></th>{:else}<td
                  colspan={span}
                ></td>{/if}
            {/each}
          </tr>
        {/if}
        <tr class="labels">
          {#each columns as { label }, at (at)}
            <svelte:element
              this={label ? 'th' : 'td'}
              scope={label ? 'col' : undefined}
              class:number={numeric[at]}
              style:--marks="{markRoom[at]}em"
            >
              {label}
            </svelte:element>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row, down (down)}
          <tr>
            {#each row as cell, at (at)}
              <svelte:element
                this={at === 0 ? 'th' : 'td'}
                scope={at === 0 ? 'row' : undefined}
                class={[cell.tone, cell.heat && `light-${cell.heat.light}`]}
                style:--share={cell.heat?.share}
                class:number={numeric[at]}
                class:strong={cell.strong}
                class:long={typeof cell.value === 'string' && cell.value.length > LONG_TEXT}
                style:--marks="{markRoom[at]}em"
                title={cell.notes?.join('\n')}
              >
                {@render content(cell, at)}
              </svelte:element>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if rows.length < block.rows.length}
    <Button kind="quiet" onclick={() => (expanded = true)}>
      Show all {counted(block.rows.length, 'row')}
    </Button>
  {/if}
  {#if anyRejected || footnotes.size > 0}
    <ul class="muted small">
      {#if anyRejected}<li><b class="rejected">†</b>Rejected by a test at the 5% level.</li>{/if}
      {#each footnotes as [note, letter] (letter)}<li><b>{letter}</b>{note}</li>{/each}
    </ul>
  {/if}
</BlockFrame>

<style>
  .scroller {
    position: relative;
    overflow-x: auto;
    scrollbar-width: thin;
    --gap: 0.6em;
  }
  /* Not positioned, or a PDF would hold the table's text after the rest of its page. */
  :global(.paper) .scroller {
    position: static;
    overflow: visible;
    font-size: 0.92em;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  :global(.paper) .tall {
    --leading: 0.12em;
    line-height: 1.25;
  }
  .dense {
    font-size: 0.94em;
    --gap: 0.25em;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: var(--leading, 0.3em) var(--gap);
    font-weight: 400;
    text-align: left;
    vertical-align: baseline;
  }
  thead th {
    color: var(--muted);
    font-weight: 500;
    vertical-align: bottom;
  }
  .labels > * {
    border-bottom: 1px solid var(--line-strong);
  }
  .group {
    padding-bottom: 0;
    text-align: center;
  }
  .group span {
    display: block;
    border-bottom: 1px solid var(--line);
  }
  tbody tr > * {
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }
  tbody th {
    font-weight: 500;
  }
  tbody .long {
    min-width: 11em;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .number {
    padding-right: calc(var(--gap) + var(--marks));
    text-align: right;
  }
  sup {
    font-size: 0.72em;
    font-weight: 500;
    line-height: 0;
  }
  .number sup {
    display: inline-block;
    width: 0;
    text-indent: 0.1em;
    white-space: nowrap;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 0.84em;
    font-weight: 400;
  }
  tbody .strong {
    font-weight: 600;
  }
  .rejected {
    color: var(--danger);
  }
  .struck {
    color: var(--danger);
  }
  .struck .detail {
    text-decoration: line-through;
  }
  .warning {
    background: var(--warning-soft);
  }
  .highlight {
    background: var(--accent-soft);
  }
  /* A committee paper has no type under 8 points. */
  :global(.tabled) :is(sup, small, .dense) {
    font-size: 8.1pt;
  }
  :global(.tabled) .tall {
    --leading: 0.06em;
    line-height: 1.15;
  }
  .pickable tbody tr:hover {
    background: var(--sunken);
    cursor: pointer;
  }
  .detail,
  .name {
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
    cursor: pointer;
  }
  .detail {
    text-decoration: underline dotted var(--line-strong);
    text-underline-offset: 3px;
  }
  .name {
    color: var(--accent);
  }
  ul {
    margin: 0.55em 0 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding-left: 1.5em;
    overflow-wrap: anywhere;
    break-inside: avoid;
  }
  b {
    float: left;
    margin-left: -1.5em;
    font-weight: 600;
  }
</style>
