<script lang="ts">
  import { onMount } from 'svelte';
  import { messageOf } from '#shared/errors';
  import type { Rule } from '#shared/grid/rules';
  import { submissionOf } from '#shared/grid/approval';
  import { grids } from '../../app/grids.svelte';
  import { onCommand } from '../../app/navigation.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import ApprovalTab from './ApprovalTab.svelte';
  import ChangesTab from './ChangesTab.svelte';
  import ChecksTab from './ChecksTab.svelte';
  import { desk, type GridTab } from './desk.svelte';
  import GridActions from './GridActions.svelte';
  import PolicyTab from './PolicyTab.svelte';
  import RuleDialog from './RuleDialog.svelte';
  import RulesTab from './RulesTab.svelte';
  import TableTab from './TableTab.svelte';
  import { standingText } from '#shared/grid/present/standing';

  const { grid, record } = $derived(desk);
  const view = desk.view.value;
  let fault = $state('');
  const blocking = $derived(grid?.checks.filter((check) => check.blocking).length ?? 0);
  const outdated = $derived(
    record && record.id === desk.latestId && !grids.building.busy ? grids.outdatedBy(record) : [],
  );
  const tabs = $derived<{ value: GridTab; label: string }[]>([
    { value: 'table', label: 'Table' },
    { value: 'rules', label: `Rules (${(grid ? grid.policy : desk.policy)?.rules.length ?? 0})` },
    {
      value: 'checks',
      label:
        blocking > 0
          ? `Checks (${blocking} ${record?.waived.length && grid === record.grid ? 'waived' : 'blocking'})`
          : 'Checks',
    },
    { value: 'changes', label: 'Changes' },
    { value: 'policy', label: 'Policy' },
    { value: 'approval', label: 'Approval' },
  ]);

  $effect(() => {
    const { id } = desk;
    let isWanted = true;
    fault = '';
    if (id === undefined) desk.record = undefined;
    else {
      grids.open(id).then(
        (opened) => isWanted && (desk.record = opened),
        (error: unknown) => isWanted && ([fault, desk.record] = [messageOf(error), undefined]),
      );
    }
    return () => (isWanted = false);
  });

  onMount(() => {
    if (desk.id === undefined && !grids.building.busy) void desk.build();
  });
  onCommand('run', () => desk.build());
  onCommand('add-rule', ({ base, rule }: { base: string; rule: Partial<Rule> }) => {
    [grids.base, desk.chosen, view.tab] = [base, null, 'table'];
    desk.editing = { rule };
  });
  onCommand('show', ({ id, tab }: { id?: number; tab?: GridTab }) => {
    grids.base = grids.all.find((each) => each.id === id)?.base ?? grids.base;
    desk.chosen = id === undefined || id === desk.latestId ? null : id;
    view.tab = tab ?? 'table';
  });
</script>

<ScreenLayout
  title="Grid"
  subtitle={record ? standingText(record) : `The team’s one table of stress factors against ${grids.base}`}
  work={grids.building}
>
  {#snippet actions()}<GridActions />{/snippet}
  {#if fault}<Notice tone="rejected" alert>{fault}</Notice>{/if}
  {#if outdated.length > 0}
    <Notice tone="warning">
      The {outdated.join(' and the ')}
      {outdated.join() === 'policy' ? 'has' : 'have'} changed since this grid was built.
      {#snippet action()}<Button kind="quiet" onclick={() => desk.build()}>
          Build a new draft
        </Button>{/snippet}
    </Notice>
  {/if}
  <Tabs label="Parts of the grid" {tabs} bind:value={view.tab}>
    {#if view.tab === 'policy'}
      <PolicyTab />
    {:else if view.tab === 'rules'}
      <RulesTab />
    {:else if !grid}
      <EmptyState
        title={grids.building.busy ? 'Building the first draft' : 'No grid yet'}
        text="A grid holds a factor for every currency, side, rating and horizon. It is built from the rates and the team’s policy."
      >
        {#if !grids.building.busy}<Button kind="primary" onclick={() => desk.build()}>
            Build a draft
          </Button>{/if}
      </EmptyState>
    {:else if view.tab === 'checks'}
      <ChecksTab {grid} waivers={grid === record?.grid ? submissionOf(record.acts)?.waivers : undefined} />
    {:else if view.tab === 'approval' && record}
      <ApprovalTab {record} />
    {:else if view.tab === 'changes'}
      <ChangesTab />
    {:else}
      <TableTab {grid} />
    {/if}
  </Tabs>
</ScreenLayout>
{#if desk.editing}<RuleDialog {...desk.editing} onclose={() => (desk.editing = null)} />{/if}
