<script lang="ts">
  import { submissionOf, type Decision } from '#shared/grid/approval';
  import { lastApproved } from '#shared/grid/record';
  import type { GridAct } from '#shared/signing/statement';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import Button from '../../components/Button.svelte';
  import DecisionDialog from '../../components/signing/DecisionDialog.svelte';
  import { desk } from './desk.svelte';
  import SubmitDialog from './SubmitDialog.svelte';

  const view = desk.view.value;
  const { record } = $derived(desk);
  const isSettled = $derived(!grids.building.busy && record?.id === desk.id);
  let submitting = $state(false);
  let deciding = $state.raw<{ act: Decision['act']; submission: GridAct }>();

  function decide(act: Decision['act']): void {
    const submission = submissionOf(record?.acts ?? []);
    deciding = submission && { act, submission };
  }

  async function signed(): Promise<void> {
    view.tab = 'approval';
    await grids.refresh();
  }
</script>

{#if record?.status === 'draft'}
  <Button kind="primary" disabled={!isSettled} onclick={() => (submitting = true)}>Submit…</Button>
{:else if record?.status === 'submitted' && view.tab !== 'approval'}
  <Button kind="primary" onclick={() => (view.tab = 'approval')}>Review it</Button>
{:else if record?.status === 'submitted'}
  <Button disabled={!isSettled} onclick={() => decide('reject')}>Reject…</Button>
  <Button kind="primary" disabled={!isSettled} onclick={() => decide('approve')}>Approve…</Button>
{:else if record?.status === 'rejected' && record.id === desk.latestId}
  <Button kind="primary" disabled={!isSettled} onclick={() => desk.build()}>Build a new draft</Button>
{/if}
{#if submitting && record}<SubmitDialog
    {record}
    onsigned={signed}
    onclose={() => (submitting = false)}
  />{/if}
{#if deciding}
  {@const id = deciding.submission.grid}
  <DecisionDialog
    {...deciding}
    after={lastApproved(grids.all, grids.base)?.effective}
    decide={(signer, decision, control) => call('grids.decide', { id, signer, decision }, control)}
    onsigned={signed}
    onclose={() => (deciding = undefined)}
  />
{/if}
