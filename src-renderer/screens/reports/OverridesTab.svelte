<script lang="ts">
  import { adoptedTables } from '#shared/analyses/stress/present/summary';
  import { atPlace, factorAt, type Override } from '#shared/factors/factor-table';
  import { counted, formatValue } from '#shared/document/format';
  import { latestOverrides, leadOf, type StudyContents } from '#shared/study/contents';
  import { call } from '../../app/bridge';
  import { askText } from '../../app/questions.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { desk } from './desk.svelte';
  import OverrideDialog from './OverrideDialog.svelte';
  import ToRulesDialog from './ToRulesDialog.svelte';

  const { contents }: { contents: StudyContents } = $props();
  const lead = $derived(leadOf(contents));
  const { overrides } = $derived(contents.study);
  const lapsed = $derived(
    (contents.issues.findLast(({ adopted }) => adopted?.run !== lead?.id)?.study.overrides ?? []).filter(
      (old) => !overrides.some(atPlace(old)) && lead && factorAt(lead.result, old),
    ),
  );
  const latest = $derived(latestOverrides(contents));
  let turning = $state(false);
  let editing = $state<string>();

  function withdraw({ currency, horizon }: Override): unknown {
    return desk.act((id) => call('studies.removeOverride', { id, currency, horizons: [horizon] }));
  }

  function renew(override: Override): unknown {
    return desk.act((id) => call('studies.override', { id, overrides: [override] }));
  }

  async function reword(override: Override): Promise<void> {
    const title = `Reason for ${override.currency} at ${counted(override.horizon, 'month')}`;
    const question = { title, text: 'The earlier wording stays in the audit log.', action: 'Save' };
    const reason = await askText(question, 'Reason', override.reason);
    if (reason && reason !== override.reason) await renew({ ...override, reason });
  }
</script>

{#snippet list(
  title: string,
  rows: readonly Override[],
  action: string,
  onclick: (override: Override) => unknown,
)}
  {#if lead && rows.length > 0}
    <div class="card">
      <h3>{title}</h3>
      <table class="list" aria-label={title}>
        <thead>
          <tr>
            <th>Currency</th>
            <th>Horizon</th>
            <th class="number">Model</th>
            <th class="number">Override</th>
            <th>Reason</th>
            <th><span class="visually-hidden">Action</span></th>
          </tr>
        </thead>
        <tbody>
          {#each rows as override (`${override.currency} ${override.horizon}`)}
            <tr>
              <th scope="row">{override.currency}</th>
              <td style:white-space="nowrap">{counted(override.horizon, 'month')}</td>
              <td class="number">{formatValue(factorAt(lead.result, override)?.model ?? null, 'factor')}</td>
              <td class="number"><strong>{formatValue(override.factor, 'factor')}</strong></td>
              <td style:overflow-wrap="anywhere">{override.reason}</td>
              <td class="number" style:white-space="nowrap">
                {#if rows === overrides}<Button kind="quiet" onclick={() => reword(override)}>
                    Correct the reason…
                  </Button>{/if}
                <Button kind="quiet" onclick={() => onclick(override)}>{action}</Button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
{/snippet}

{#if latest}
  <Notice>
    An override holds for one period. A rule in the policy holds until it is withdrawn.
    {#snippet action()}<Button onclick={() => (turning = true)}>Turn them into rules…</Button>{/snippet}
  </Notice>
  {#if turning}<ToRulesDialog overrides={latest.overrides} onclose={() => (turning = false)} />{/if}
{/if}
{#if lead}
  <p class="muted">
    Choose a currency to set its factors by judgement. An override needs a reason, prints beside the model’s
    value and goes into the audit log. It lapses when the study is rolled forward onto new data.
  </p>
  {@render list('Overrides in force', overrides, 'Withdraw', withdraw)}
  {@render list('Lapsed since the last issue', lapsed, 'Apply again', renew)}
  <Blocks
    blocks={adoptedTables({ ...lead.result, overrides }, lead.options)}
    picker={() => (row) => (editing = lead.result.currencies[row].currency)}
  />
  {#if editing}<OverrideDialog
      result={lead.result}
      currency={editing}
      {overrides}
      onclose={() => (editing = undefined)}
    />{/if}
{/if}
