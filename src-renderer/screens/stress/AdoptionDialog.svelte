<script lang="ts">
  import { adoptedMethods, adoptionField } from '#shared/factors/options';
  import { methodLabel } from '#shared/factors/wording';
  import { counted, formatValue } from '#shared/document/format';
  import { plain } from '../../app/bridge';
  import { methodology } from '../../app/methodology.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import OwnAdoptions from '../../components/OwnAdoptions.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { catalogue, shownHorizon, studyOptions, tickedCurrencies } from '../../app/stress-form.svelte';
  import { analysis } from './study.svelte';

  /** For every currency when `currency` is absent. */
  let { currency, onclose }: { currency?: string; onclose(): void } = $props();
  const work = new Work();
  const form = studyOptions();
  let methods = $derived(adoptedMethods(form, currency).filter(Boolean));
  const earlier = $derived(currency ? form.choices[currency]?.adoption : form.adoption);
  let reason = $derived(earlier?.reason ?? '');
  let overruled = $state(Object.keys(methodology.kept(form.base).choices));
  let errors = $state<Record<string, string>>({});

  /** Shows that a harsh method which stays ticked still decides the factor. */
  const comparison = $derived.by(() => {
    const result = analysis.run?.result;
    if (!result || methods.length === 0) return undefined;
    const horizon = shownHorizon(result.horizons);
    const cells = result.factors.filter((cell) => cell.currency === currency && cell.horizon === horizon);
    if (cells.length === 0) return undefined;
    const figures = methods.map((id) => {
      const cell = cells.find(({ method }) => method === id);
      const figure = !cell
        ? 'is not run yet'
        : cell.factor === null
          ? 'gives none'
          : `gives ${formatValue(cell.factor, 'factor')}`;
      return `${methodLabel(catalogue, id)} ${figure}`;
    });
    const rule = methods.length > 1 ? ' The lowest is adopted.' : '';
    return `For ${currency} at ${counted(horizon, 'month')} in the last run, ${figures.join('; ')}.${rule}`;
  });

  async function adopt(): Promise<void> {
    const checked = adoptionField.safeParse(plain({ methods, reason, evidence: earlier?.evidence }));
    errors = Object.fromEntries(checked.error?.issues.map(({ path, message }) => [path[0], message]) ?? []);
    if (!checked.success) return;
    await work.do(() => methodology.adopt(form.base, checked.data, currency, overruled));
    if (work.error) return;
    onclose();
    void analysis.start();
  }
</script>

<Dialog title="Adopt a method" {onclose} onsubmit={adopt}>
  <p class="muted">
    The adopted method goes into the policy for {form.base}. It gives the summary table here, and the next
    grid.
  </p>
  <SelectField
    label="For"
    choices={[{ value: undefined, label: 'Every currency' }, ...choicesOf(tickedCurrencies())]}
    bind:value={currency}
  />
  {#if !currency}<OwnAdoptions base={form.base} bind:overruled />{/if}
  <ChipPicker
    label="Methods"
    hint="With several, each cell takes the most prudent: the lowest factor."
    choices={catalogue.methods.map(({ id, label }) => ({ value: id, label }))}
    error={errors.methods}
    bind:value={methods}
  />
  {#if comparison}<Notice tone="verdict">{comparison}</Notice>{/if}
  <TextField
    label="Reason"
    hint="Printed in the summary, and kept in the policy’s history."
    rows={3}
    error={errors.reason}
    bind:value={reason}
  />
  <WorkStatus {work} label="Saving the policy" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Adopt and run
    </Button>{/snippet}
</Dialog>
