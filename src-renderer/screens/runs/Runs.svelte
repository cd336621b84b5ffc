<script lang="ts">
  import type { StoredRunSummary } from '#shared/analyses/run';
  import { call, onMainEvent } from '../../app/bridge';
  import { remembered } from '../../app/remembered.svelte';
  import ScreenLayout from '../../components/ScreenLayout.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AuditLog from './AuditLog.svelte';
  import RunComparison from './RunComparison.svelte';
  import RunList from './RunList.svelte';
  import RunView from './RunView.svelte';

  const tab = remembered<'runs' | 'audit'>('runs:tab', 'runs');
  let runs = $state.raw<StoredRunSummary[]>();
  /** One run to read, or two to compare. */
  let opened = $state.raw<number[]>([]);

  async function refresh(): Promise<void> {
    runs = await call('runs.list', {});
  }

  function close(): void {
    opened = [];
    void refresh();
  }

  void refresh();
  $effect(() => onMainEvent(({ type }) => type === 'workspace-changed' && void refresh()));
</script>

{#if opened.length === 1}
  {#await call('runs.get', { id: opened[0] }) then run}<RunView {run} onback={close} />{/await}
{:else if opened.length === 2}
  {#await Promise.all(opened.map((id) => call('runs.get', { id }))) then [before, after]}<RunComparison
      {before}
      {after}
      onback={close}
    />{/await}
{:else}
  <ScreenLayout
    title="Runs"
    subtitle="Every analysis that was run, with its options and data. A run never changes."
  >
    <Tabs
      label="Records"
      tabs={[
        { value: 'runs', label: 'Stored runs' },
        { value: 'audit', label: 'Audit log' },
      ]}
      bind:value={tab.value}
    >
      {#if tab.value === 'audit'}
        <AuditLog />
      {:else if runs}
        <RunList {runs} onopen={(ids) => (opened = ids)} />
      {/if}
    </Tabs>
  </ScreenLayout>
{/if}
