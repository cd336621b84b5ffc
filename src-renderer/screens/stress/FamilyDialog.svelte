<script lang="ts">
  import { untrack } from 'svelte';
  import { familyLabel } from '#shared/distributions/families';
  import { choicesFor } from '#shared/factors/options';
  import { reasonField } from '#shared/fields';
  import type { BestFit } from '#shared/inference/fit-result';
  import { methodology } from '../../app/methodology.svelte';
  import { studyOptions } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { analysis } from './study.svelte';

  const { currency, fit, onclose }: { currency: string; fit: BestFit; onclose(): void } = $props();
  const scope = studyOptions();
  const chosen = untrack(() => choicesFor(scope, currency).family);
  let id = $state(chosen?.id);
  let reason = $state(chosen?.reason ?? '');
  let error = $state<string>();

  function keep(): void {
    error = id && reasonField.safeParse(reason).error?.issues[0].message;
    if (error) return;
    methodology.tune(scope, currency, { family: id ? { id, reason } : undefined });
    onclose();
    void analysis.start();
  }
</script>

<Dialog title="Choose the family for {currency}" {onclose} onsubmit={keep}>
  <p class="muted">
    Best fit, Exact, and Body and tail draw their daily returns from this family. It is kept for {scope.side} against
    {scope.base}.
  </p>
  <SelectField
    label="Family"
    choices={[
      { value: undefined, label: `As the tests vote (now ${familyLabel(fit.chosen)})` },
      ...fit.fits.map(({ family }) => ({ value: family, label: familyLabel(family) })),
    ]}
    bind:value={id}
  />
  <TextField
    label="Reason"
    hint="Printed in the summary."
    rows={3}
    disabled={!id}
    {error}
    bind:value={reason}
  />
  {#snippet actions()}<Button type="submit" kind="primary">Keep and run</Button>{/snippet}
</Dialog>
