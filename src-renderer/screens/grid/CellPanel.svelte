<script lang="ts">
  import { capitalised, factorText } from '#shared/document/format';
  import { WARNING_KINDS } from '#shared/document/warnings/kinds';
  import { placeText, type Grid, type GridCell } from '#shared/grid/grid';
  import { explainCell, meaningText } from '#shared/grid/present/explain';
  import { scopeText, type RuleScope } from '#shared/grid/rules';
  import { datasets } from '../../app/datasets.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import { methodName } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import { desk } from './desk.svelte';
  import RemedyButton from './RemedyButton.svelte';

  interface Props {
    grid: Grid;
    /** The one with the focus. A heading has none. */
    cell?: GridCell;
    scope: RuleScope;
    onrule(): void;
  }
  const { grid, cell, scope, onrule }: Props = $props();
  const steps = $derived(cell ? explainCell(grid, cell, methodName) : []);
  const currency = $derived(
    cell?.currency ?? (scope.currencies?.length === 1 ? scope.currencies[0] : undefined),
  );
  const checks = $derived(grid.checks.filter((check) => check.currency === currency));
  const hasQuotes = $derived(grid.models.some((model) => model.currency === currency && model.quotes > 0));

  function examine({ currency, side, rating, horizon }: GridCell): void {
    const dataset = datasets.all.find(({ source }) => source.hash === desk.record?.sources[0].hash);
    if (dataset) datasets.choose(dataset.id);
    goTo('workbench', 'examine-cell', {
      currency,
      side,
      rating,
      horizon,
      policy: grid.policy,
      to: grid.cutOff,
    });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<aside class="card stack" aria-label="The selection" tabindex="0">
  <h3>{cell ? placeText(cell) : scopeText(scope)}</h3>
  {#if cell}
    <div>
      <p class="figure" class:struck={cell.implausible}>{factorText(cell.factor)}</p>
      <p class="muted">
        {cell.factor === null
          ? 'There is no factor.'
          : `${capitalised(meaningText(grid.base, cell, cell.factor))}.`}
      </p>
    </div>
    <ol aria-label="Steps">
      {#each steps as { label, factor, text, rule }, at (at)}
        <li>
          {#if rule !== undefined && desk.isCurrent}
            <button
              type="button"
              onclick={() => (desk.editing = { rule: desk.policy.rules[rule], at: rule })}
            >
              {label}
            </button>
          {:else}
            <strong>{label}</strong>
          {/if}
          <span>{factorText(factor)}</span>
          {#if text}<p class="muted small">{text}</p>{/if}
        </li>
      {:else}
        <li><p class="muted">As the imported table gives it.</p></li>
      {/each}
    </ol>
  {/if}
  <div class="row">
    {#if desk.isCurrent}<Button onclick={onrule} title="For {scopeText(scope)}">Add a rule here…</Button>{/if}
    {#if cell && hasQuotes}<Button kind="quiet" onclick={() => examine(cell)}>Workbench</Button>{/if}
  </div>
  {#each checks as check, at (at)}
    <div class="check small" class:blocking={check.blocking}>
      <p><strong>{WARNING_KINDS[check.code].label}.</strong> {check.finding}</p>
      <RemedyButton {check} {grid} />
    </div>
  {/each}
</aside>

<style>
  aside {
    align-self: start;
    gap: 10px;
    max-height: 100%;
    padding: 12px 14px;
    overflow-y: auto;
    scrollbar-width: thin;
    overflow-wrap: anywhere;
  }
  .figure {
    font-size: 1.9em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .struck {
    color: var(--danger);
    text-decoration: line-through;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: 1fr auto;
    padding: 5px 0;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
  li p {
    grid-column: 1 / -1;
  }
  li button {
    justify-self: start;
    padding: 0;
    border: 0;
    color: var(--accent);
    background: none;
    font-weight: 600;
    text-decoration: underline;
    cursor: pointer;
  }
  .check {
    padding-left: 8px;
    border-left: 3px solid var(--line);
  }
  .blocking {
    border-color: var(--danger);
  }
</style>
