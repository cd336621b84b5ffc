<script lang="ts">
  import { adoptedMethods, adoptionField } from '#shared/analyses/stress/options';
  import { plain } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { stressForm } from './form.svelte';
  import { catalogue, choose, runStudy, tickedCurrencies } from './study.svelte';

  /** For every currency when `currency` is absent. */
  let { currency, onclose }: { currency?: string; onclose(): void } = $props();
  const form = stressForm.value;
  let methods = $derived(adoptedMethods(form, currency).filter(Boolean));
  let reason = $derived((currency ? form.choices[currency]?.adoption : form.adoption)?.reason ?? '');
  let errors = $state<Record<string, string>>({});

  function adopt(): void {
    const checked = adoptionField.safeParse(plain({ methods, reason }));
    errors = Object.fromEntries(checked.error?.issues.map(({ path, message }) => [path[0], message]) ?? []);
    if (!checked.success) return;
    if (currency) choose(currency, { adoption: checked.data });
    else stressForm.value.adoption = checked.data;
    onclose();
    void runStudy();
  }
</script>

<Dialog title="Adopt a method" {onclose} onsubmit={adopt}>
  <p class="muted">The adopted method gives the summary table. The methodology’s own is Best fit.</p>
  <SelectField
    label="For"
    choices={[{ value: undefined, label: 'Every currency' }, ...choicesOf(tickedCurrencies())]}
    bind:value={currency}
  />
  <ChipPicker
    label="Methods"
    hint="With several, each cell takes the most prudent: the lowest factor."
    choices={catalogue.methods.map(({ id, label }) => ({ value: id, label }))}
    error={errors.methods}
    bind:value={methods}
  />
  <TextField
    label="Reason"
    hint="Printed in the summary."
    rows={3}
    error={errors.reason}
    bind:value={reason}
  />
  {#snippet actions()}<Button type="submit" kind="primary">Adopt and run</Button>{/snippet}
</Dialog>
