<script lang="ts">
  import { counted } from '#shared/document/format';
  import { system } from '../../app/conventions';
  import { clipboardText } from '../../app/files';
  import { DECIMAL_MARK_LABELS, DECIMAL_MARKS, type DecimalMark } from '#shared/import/formats';
  import { askText, askWhich } from '../../app/questions.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Menu from '../../components/Menu.svelte';
  import CorrelationsDialog from './CorrelationsDialog.svelte';
  import { deletePeriod, deleteRow, insertPeriod, moveRow } from './edits';
  import FormulaBar from './FormulaBar.svelte';
  import { FIRST_PERIOD, GROUP_WORDS, GROUPS, type Group } from './grid-rows';
  import { decimalMarkOf, fromSpreadsheet, mayHaveOpening, pastedCells } from './paste';
  import PlanGrid from './PlanGrid.svelte';
  import RowControls from './RowControls.svelte';
  import { sheet } from './sheet.svelte';

  /** Carries formulas between plans, while Excel gets the values. */
  const OWN_CELLS = 'application/x-tailmark-cells';

  let grid: PlanGrid;
  let correlating = $state(false);
  /** Pasted cells that wait for their decimal mark. */
  let doubtful = $state.raw<string[][] | null>(null);

  const { plan } = $derived(sheet.check.model);
  /** One mistake that is carried along its row counts once. */
  const problems = $derived.by(() => {
    const { byCell } = sheet.check.problems;
    const leftOf = (path: string): string => path.replace(/\d+$/, (at) => String(Number(at) - 1));
    return [...byCell.keys()].filter(
      (path) => leftOf(path) === path || byCell.get(leftOf(path)) !== byCell.get(path),
    );
  });
  const period = $derived(sheet.active.column - FIRST_PERIOD);

  function add(group: Group): void {
    sheet.select({
      row: sheet.rows.findIndex((row) => row.group === group && row.kind === 'new'),
      column: 0,
    });
    grid.startTyping('', true);
  }

  function shift(group: Group, index: number, by: 1 | -1): void {
    sheet.edit((edited) => moveRow(edited, group, index, by));
    const row = sheet.rows.findIndex((each) => each.group === group && each.index === index + by);
    sheet.select({ row, column: sheet.active.column });
  }

  async function writeNote(group: Exclude<Group, 'outputs'>, index: number): Promise<void> {
    const { name, note } = plan[group][index];
    const text = await askText(
      { title: `Note on ${name}`, text: 'It is printed in reports.', action: 'Keep the note' },
      'Note',
      note,
    );
    if (text !== null) sheet.edit((edited) => (edited[group][index].note = text));
  }

  const addItems = $derived([
    ...GROUPS.map((group) => ({ label: GROUP_WORDS[group].prompt, action: () => add(group) })),
    {
      label: `Add a period after ${plan.periods.at(Math.max(-1, period))}`,
      action: () =>
        sheet.edit((edited) => insertPeriod(edited, period < 0 ? plan.periods.length - 1 : period)),
    },
  ]);

  const changeItems = $derived.by(() => {
    const { group, index } = sheet.row;
    const ofPeriod = {
      label: `Delete ${plan.periods[period] ?? 'a period'}`,
      disabled: period < 0 || plan.periods.length === 1,
      action: () => sheet.edit((edited) => deletePeriod(edited, period)),
    };
    if (!group || index === plan[group].length) return [ofPeriod];
    const described =
      group === 'outputs'
        ? []
        : [
            { label: 'Write a note…', action: () => writeNote(group, index) },
            {
              label: plan[group][index].inferred ? 'No longer mark as inferred' : 'Mark as inferred',
              action: () =>
                sheet.edit((edited) => (edited[group][index].inferred = !plan[group][index].inferred)),
            },
          ];
    return [
      ...described,
      { label: 'Move up', disabled: index === 0, action: () => shift(group, index, -1) },
      {
        label: 'Move down',
        disabled: index === plan[group].length - 1,
        action: () => shift(group, index, 1),
      },
      {
        label: `Delete this ${GROUP_WORDS[group].noun}`,
        action: () => sheet.edit((edited) => deleteRow(edited, group, index)),
      },
      ofPeriod,
    ];
  });

  function showNextProblem(): void {
    const path = problems[(problems.indexOf(sheet.cell.path ?? '') + 1) % problems.length];
    correlating = path.startsWith('correlations');
    sheet.goTo(path);
    grid.focus();
  }

  function copy(event: ClipboardEvent): void {
    if (!grid.hasFocus()) return;
    event.preventDefault();
    const cells = sheet.selectedCells;
    const values = cells.map((row) =>
      row.map(({ value, shown, look }) => {
        if (Number.isFinite(value)) return value;
        if (/^-?[\d.]+%?$/.test(shown)) return shown.replace('.', system.decimal);
        return look === 'prompt' ? '' : shown;
      }),
    );
    event.clipboardData?.setData(
      'text/plain',
      clipboardText(values).replace(/(?<=^|\t)'(?=-[\d.,]+%?(\t|$))/gm, ''),
    );
    event.clipboardData?.setData(OWN_CELLS, JSON.stringify(cells.map((row) => row.map(({ text }) => text))));
    if (event.type === 'cut') sheet.clear();
  }

  async function pasteWith(cells: string[][], mark: DecimalMark): Promise<void> {
    doubtful = null;
    const { row, column } = sheet.selection.first;
    const target = sheet.rows[row];
    const answer = mayHaveOpening(cells, column, target)
      ? await askWhich({
          title: `Is ${cells[0][1] || 'the first figure'} an opening value?`,
          text: `“${cells[0][0]}” has more figures than the plan has periods. If the first is a period, periods are added at the end.`,
          action: 'It is the first period',
          other: 'It is the opening value',
        })
      : 'action';
    if (answer) sheet.paste(fromSpreadsheet(cells, mark, column, target, answer === 'other'));
  }

  function paste(event: ClipboardEvent): void {
    const [own, text] = [OWN_CELLS, 'text/plain'].map((type) => event.clipboardData?.getData(type));
    if (!grid.hasFocus() || !text) return;
    event.preventDefault();
    if (own) return sheet.paste(JSON.parse(own) as string[][]);
    const cells = pastedCells(text);
    const mark = decimalMarkOf(cells, system.decimal === ',' ? 'comma' : 'point');
    if (!mark) doubtful = cells;
    else if (cells.length > 0) void pasteWith(cells, mark);
  }
</script>

<svelte:document oncopy={copy} oncut={copy} onpaste={paste} />

<div class="editor">
  <div class="row">
    <Menu label="Add" items={addItems} />
    <Menu label="Change" items={changeItems} />
    <Button disabled={sheet.steps.past.length === 0} onclick={() => sheet.undo()}>Undo</Button>
    <Button disabled={sheet.steps.future.length === 0} onclick={() => sheet.redo()}>Redo</Button>
    <Button onclick={() => (correlating = true)}>
      Correlations{plan.correlations.length > 0 ? ` (${plan.correlations.length})` : ''}…
    </Button>
    <RowControls />
    {#if problems.length > 0}
      <span class="end">
        <Button kind="danger" title="Go to the next one" onclick={showNextProblem}>
          {counted(problems.length, 'problem')}
        </Button>
      </span>
    {/if}
  </div>
  <FormulaBar ondone={() => grid.focus()} />
  <PlanGrid bind:this={grid} />
</div>

{#if correlating}<CorrelationsDialog onclose={() => (correlating = false)} />{/if}
{#if doubtful}
  {@const cells = doubtful}
  <Dialog title="Which is the decimal mark?" onclose={() => (doubtful = null)}>
    <p>Some of the pasted numbers have a decimal point, and some a decimal comma.</p>
    {#snippet actions()}
      {#each DECIMAL_MARKS as mark (mark)}<Button onclick={() => pasteWith(cells, mark)}>
          {DECIMAL_MARK_LABELS[mark]}
        </Button>{/each}
    {/snippet}
  </Dialog>
{/if}

<style>
  .editor {
    display: flex;
    flex-direction: column;
    gap: 8px;
    height: calc(100vh - 138px);
    min-height: 360px;
  }
  .end {
    margin-left: auto;
  }
</style>
