<script lang="ts">
  import { FUNCTION_NAMES } from '#shared/plans/formula/parse';
  import { describeCell } from '#shared/plans/problems';
  import Help from '../../components/Help.svelte';
  import { FIRST_PERIOD, type Group } from './grid-rows';
  import { editingKey } from './keys';
  import { describeRisk } from './risk-words';
  import { sheet } from './sheet.svelte';

  const { ondone }: { ondone(): void } = $props();
  const id = $props.id();

  const HELP =
    'Write formulas as in Excel, with the names of rows in place of addresses: =PREV(Sales) * (1 + [Sales growth]). ' +
    'A name with spaces goes in square brackets, and PREV reads the period before. A click on a row puts its name in. ' +
    `An empty cell repeats the one on its left. Functions: ${FUNCTION_NAMES.join(', ')}.`;
  const NEW_ROW_HINTS: Record<Group, string> = {
    risks: 'Type a name to add a risk, then choose its distribution above.',
    lines: 'Type a name to add a line, or paste rows from Excel: a name, then a number for each period.',
    conditions:
      'Type a name to add a covenant. In its first period, write what counts as a breach, such as Equity < 8.',
    outputs: 'Type the name of a line to have its distribution analysed.',
  };

  const { cell, row, active } = $derived(sheet);
  const { plan, risks } = $derived(sheet.check.model);
  const problem = $derived(sheet.problemAt(cell.path));
  const place = $derived(
    cell.path && row.group && row.kind !== 'new' ? describeCell(plan, cell.path) : row.cells[0].shown,
  );

  const hint = $derived.by(() => {
    const { group, index, kind } = row;
    const period = active.column - FIRST_PERIOD;
    if (!group) return 'Type over a period to rename it.';
    if (kind === 'new' || kind === 'heading') return kind === 'new' ? NEW_ROW_HINTS[group] : '';
    if (group === 'outputs') return 'Type a target, or leave the cells empty to take the planned value.';
    const { note } = plan[group][index];
    if (group === 'risks') {
      const draw = risks[index][Math.max(0, period)];
      const asPercent = Object.entries(plan.risks[index].parameters).some(
        ([key, cells]) => key !== 'probability' && cells[0]?.includes('%'),
      );
      return `${draw ? describeRisk(draw, asPercent) : ''} ${note}`;
    }
    if (group === 'lines' && period === -1) return 'What PREV reads in the first period.';
    return `${cell.look === 'carried' ? 'Repeats the cell on its left. What you type here applies from this period on.' : ''} ${note}`;
  });
</script>

<div class="bar">
  <span class="place" title={place}>{place}</span>
  <input
    data-formula-bar
    aria-label="Formula"
    aria-describedby={id}
    aria-invalid={problem ? true : undefined}
    spellcheck="false"
    readonly={!cell.path}
    bind:value={() => sheet.draft ?? cell.text, (text) => (sheet.draft = text)}
    onkeydown={(event) => sheet.draft !== null && editingKey(event, false) && ondone()}
    onblur={() => sheet.commit()}
  />
  <Help term="A formula" text={HELP} />
  <p {id} class={['small', problem ? 'problem' : 'muted']} aria-live="polite">{problem ?? hint}</p>
</div>

<style>
  .bar {
    display: grid;
    grid-template-columns: 222px minmax(0, 1fr) auto;
    align-items: center;
    gap: 3px 8px;
  }
  .place {
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* Two lines are kept free, so that the grid does not move under the pointer. */
  p {
    grid-column: 1 / -1;
    height: 2.9em;
    overflow: hidden;
  }
  .problem {
    color: var(--danger);
  }
</style>
