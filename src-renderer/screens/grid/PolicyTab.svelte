<script lang="ts">
  import type { StoredPolicy } from '#shared/grid/policy-history';
  import { historyBlocks, policyBlocks } from '#shared/grid/present/policy';
  import { call } from '../../app/bridge';
  import { saveFile } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { methodName } from '../../app/stress-form.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import { desk } from './desk.svelte';
  import PolicyDialog from './PolicyDialog.svelte';

  const { version, policy } = $derived(grids.policyFor(grids.base));
  let history = $state.raw<StoredPolicy[]>([]);
  let editing = $state(false);

  $effect(() => {
    const { base } = policy;
    void version;
    void call('policies.history', { base }).then((found) => base === desk.policy.base && (history = found));
  });

  function saveAsFile(): Promise<void> {
    return saveFile(
      `Policy ${policy.base}`,
      { name: 'Policy', extensions: ['json'] },
      JSON.stringify(policy, null, 2),
    );
  }
</script>

<div class="row">
  <h2 style:flex="1">
    {version > 0
      ? `The policy for ${policy.base}, version ${version}`
      : `The default policy for ${policy.base}`}
  </h2>
  <Button kind="quiet" onclick={saveAsFile}>Save as a file…</Button>
  <Button onclick={() => (editing = true)}>Edit the policy…</Button>
</div>
<Blocks blocks={policyBlocks(policy, methodName)} />
<h2>History</h2>
<Blocks blocks={historyBlocks(history, methodName)} />
{#if editing}<PolicyDialog onclose={() => (editing = false)} />{/if}
