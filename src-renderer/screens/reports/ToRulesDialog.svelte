<script lang="ts">
  import { toDay, today, toIso } from '#shared/dates';
  import { counted, factorText } from '#shared/document/format';
  import type { Override } from '#shared/factors/factor-table';
  import { call } from '../../app/bridge';
  import { grids } from '../../app/grids.svelte';
  import { toast } from '../../app/toasts.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const DAYS_IN_A_QUARTER = 92;

  const { overrides, onclose }: { overrides: readonly Override[]; onclose(): void } = $props();
  const work = new Work();
  let reviewBy = $state(toIso(toDay(today()) + DAYS_IN_A_QUARTER));

  async function turn(): Promise<void> {
    const done = await desk.act(
      (id, control) => call('studies.overridesToRules', { id, reviewBy }, control),
      work,
    );
    if (!done) return;
    await grids.refresh();
    toast(
      done.value === 0
        ? 'The policy has these rules already.'
        : `The policy has ${counted(done.value, 'new rule')}.`,
    );
    onclose();
  }
</script>

<Dialog title="Turn the overrides into rules" {onclose} onsubmit={turn}>
  <p class="muted">
    Each becomes a fixed factor in the policy, at the side and rating that it was made for, and holds in every
    new grid. The study stays as it is.
  </p>
  <ul>
    {#each overrides as { currency, horizon, factor, reason } (`${currency} ${horizon}`)}
      <li>{currency} at {counted(horizon, 'month')}: <strong>{factorText(factor)}</strong>. {reason}</li>
    {/each}
  </ul>
  <DateField
    label="Review by"
    hint="They were made for one period. After this date they block a grid until they are reviewed."
    bind:value={reviewBy}
  />
  <WorkStatus {work} label="Saving the policy" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Add the rules
    </Button>{/snippet}
</Dialog>
