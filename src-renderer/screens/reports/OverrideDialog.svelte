<script lang="ts">
  import { untrack } from 'svelte';
  import { factorAt, type Override } from '#shared/factors/factor-table';
  import type { StressResult } from '#shared/factors/result';
  import { counted, formatValue } from '#shared/document/format';
  import { InputError } from '#shared/errors';
  import { call } from '../../app/bridge';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  interface Props {
    result: StressResult;
    currency: string;
    overrides: readonly Override[];
    onclose(): void;
  }
  const { result, currency, overrides, onclose }: Props = $props();
  const work = new Work();
  const own = untrack(() => overrides.filter((override) => override.currency === currency));
  const inForce = (horizon: number): number | undefined =>
    own.find((override) => override.horizon === horizon)?.factor;
  const rows = $state(
    untrack(() => result.horizons.map((horizon) => ({ horizon, factor: inForce(horizon) }))),
  );
  // A reason goes with the factors that are changed. With none changed, it corrects them all.
  const shared = own.every((each) => each.reason === own[0].reason) ? (own.at(0)?.reason ?? '') : '';
  let reason = $state(shared);

  async function save(): Promise<void> {
    const moved = rows.filter(({ horizon, factor }) => factor !== inForce(horizon));
    const isCorrection = moved.length === 0 && reason.trim() !== shared;
    const changed = isCorrection ? rows.filter(({ factor }) => factor !== undefined) : moved;
    const set = changed.flatMap(({ horizon, factor }) =>
      factor === undefined ? [] : [{ currency, horizon, factor, reason }],
    );
    const cleared = changed.filter(({ factor }) => factor === undefined).map(({ horizon }) => horizon);
    const done = await desk.act(async (id) => {
      if (changed.length === 0)
        throw new InputError(
          own.length > 0 ? 'Change a factor or the reason.' : 'Type a factor for at least one horizon.',
        );
      if (set.length > 0) await call('studies.override', { id, overrides: set });
      await call('studies.removeOverride', { id, currency, horizons: cleared });
    }, work);
    if (done) onclose();
  }
</script>

<Dialog title="Override {currency}" wide={rows.length > 3} {onclose} onsubmit={save}>
  <p class="muted">Leave a horizon empty to keep the model’s factor.</p>
  <div class="factors">
    {#each rows as row (row.horizon)}
      <NumberField
        label={counted(row.horizon, 'month')}
        optional
        hint="Model: {formatValue(
          factorAt(result, { currency, horizon: row.horizon })?.model ?? null,
          'factor',
        )}"
        bind:value={row.factor}
      />
    {/each}
  </div>
  <TextField
    label="Reason"
    rows={3}
    hint="Printed in the report, and kept in the audit log."
    bind:value={reason}
  />
  <WorkStatus {work} label="Saving" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>Save</Button>{/snippet}
</Dialog>

<style>
  .factors {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
    gap: 10px;
  }
</style>
