<script lang="ts">
  import { untrack } from 'svelte';
  import { familyLabel } from '#shared/distributions/families';
  import { choicesFor } from '#shared/factors/options';
  import { reasonField } from '#shared/fields';
  import type { BestFit } from '#shared/inference/fit-result';
  import { methodology } from '../../app/methodology.svelte';
  import { studyOptions } from '../../app/stress-form.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { analysis } from './study.svelte';

  const { currency, fit, onclose }: { currency: string; fit: BestFit; onclose(): void } = $props();
  const work = new Work();
  const scope = studyOptions();
  const chosen = untrack(() => choicesFor(scope, currency).family);
  let id = $state(chosen?.id);
  let reason = $state(chosen?.reason ?? '');
  let error = $state<string>();

  async function keep(): Promise<void> {
    error = reasonField.safeParse(reason).error?.issues[0].message;
    if (error) return;
    await work.do(() =>
      methodology.tune(scope, currency, { family: id ? { id, reason } : undefined }, reason),
    );
    if (work.error) return;
    onclose();
    void analysis.start();
  }
</script>

<Dialog title="Choose the family for {currency}" {onclose} onsubmit={keep}>
  <p class="muted">
    Best fit, Exact, and Body and tail draw their daily returns from this family. The policy keeps it for {scope.side}
    against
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
    hint="Printed in the summary, and kept in the policy’s history."
    rows={3}
    {error}
    bind:value={reason}
  />
  <WorkStatus {work} label="Saving the policy" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Keep and run
    </Button>{/snippet}
</Dialog>
