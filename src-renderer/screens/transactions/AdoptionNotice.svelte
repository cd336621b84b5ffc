<script lang="ts">
  import type { StoredRun } from '#shared/analyses/run';
  import type { StressOptions } from '#shared/factors/options';
  import { call } from '../../app/bridge';
  import { currentBase, poolEditor, setup } from '../../app/pools.svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { useStressRun } from './desk.svelte';

  let latest = $state.raw<StoredRun>();
  void call('runs.list', { kind: 'stress' }).then(async (runs) => {
    if (runs.length > 0) latest = await call('runs.get', { id: Math.max(...runs.map(({ id }) => id)) });
  });

  const { currency } = $derived(poolEditor.body);
  const passedOver = $derived.by(() => {
    if (!latest || setup.value.basis || !currency || currency === currentBase()) return undefined;
    const { adoption, choices } = latest.options as StressOptions;
    return (adoption ?? choices[currency]) ? latest : undefined;
  });
</script>

{#if passedOver}
  {@const run = passedOver}
  <Notice tone="warning">
    The FX step takes the methodology’s defaults, not what you adopted for {currency} in run {run.id}. Using
    that run also takes its rates and dates, and so its spot.
    {#snippet action()}<Button onclick={() => useStressRun(run)}>Use run {run.id}</Button>{/snippet}
  </Notice>
{/if}
