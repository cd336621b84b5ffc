<script lang="ts">
  import { longDate } from '#shared/dates';
  import { formatValue, NO_VALUE } from '#shared/document/format';
  import { rulesBlocks } from '#shared/grid/present/tables';
  import { covers, effectText, ruleText, scopeText, type Rule } from '#shared/grid/rules';
  import { askText } from '../../app/questions.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { desk } from './desk.svelte';

  const { grid, policy } = $derived(desk);
  const isPast = $derived(grid !== undefined && desk.id !== desk.latestId);

  function cellsSetBy(rule: Rule): number | null {
    return grid && desk.isCurrent
      ? grid.cells.filter((cell) => cell.source === rule.kind && covers(rule, cell)).length
      : null;
  }

  async function withdraw(at: number): Promise<void> {
    const text = `${ruleText(policy.rules[at], policy.base)}. It stays in the policy’s history, and in the grids that were built with it.`;
    const reason = await askText({ title: `Withdraw rule ${at + 1}`, text, action: 'Withdraw' }, 'Reason');
    if (reason !== null) await desk.save({ rules: policy.rules.toSpliced(at, 1) }, reason);
  }
</script>

{#if isPast}
  <Notice>
    {grid?.policy ? 'These are the rules that this grid was built with.' : 'An imported table has no rules.'}
    {#snippet action()}<Button kind="quiet" onclick={() => (desk.chosen = null)}>
        Go to the latest grid
      </Button>{/snippet}
  </Notice>
  {#if grid?.policy}<Blocks blocks={rulesBlocks(grid.policy, grid)} />{/if}
{:else}
  <div class="row">
    <p class="muted" style:flex="1">
      A rule sets factors by judgement. It belongs to the policy, so it holds on new data until it is
      withdrawn. Proxies apply first, then least stresses, then fixed factors.
    </p>
    <Button onclick={() => (desk.editing = { rule: {} })}>Add a rule…</Button>
  </div>
  {#if policy.rules.length > 0}
    <div class="card">
      <table class="list" aria-label="Rules">
        <thead>
          <tr>
            <th>Rule</th><th>Applies to</th><th>Effect</th><th class="number">Cells set</th><th>
              Reason
            </th><th>Review by</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          {#each policy.rules as rule, at (at)}
            <tr>
              <th scope="row">{at + 1}</th>
              <td>{scopeText(rule)}</td>
              <td>{effectText(rule, policy.base)}</td>
              <td class="number">{formatValue(cellsSetBy(rule), 'integer')}</td>
              <td style:overflow-wrap="anywhere">{rule.reason}</td>
              <td style:white-space="nowrap">{rule.reviewBy ? longDate(rule.reviewBy) : NO_VALUE}</td>
              <td class="number" style:white-space="nowrap">
                <Button
                  kind="quiet"
                  aria-label="Edit rule {at + 1}"
                  onclick={() => (desk.editing = { rule, at })}
                >
                  Edit
                </Button>
                <Button kind="quiet" aria-label="Withdraw rule {at + 1}" onclick={() => withdraw(at)}>
                  Withdraw
                </Button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
{/if}
