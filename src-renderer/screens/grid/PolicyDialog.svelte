<script lang="ts">
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import { parseInput, reasonField } from '#shared/fields';
  import { methodsOf, parsePolicy, POLICY_STARTS, policyField } from '#shared/grid/policy';
  import { datasetOf } from '#shared/grid/policy-data';
  import { plain } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { catalogue } from '../../app/stress-form.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import CurrencyPicker from '../../components/CurrencyPicker.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf, fieldOf } from '../../components/field';
  import Menu from '../../components/Menu.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { policy } = desk;
  const { shape } = policyField;
  const work = new Work();
  const form = $state({ ...plain(policy), method: methodsOf(policy), rounding: policy.rounding ?? 0 });
  let reason = $state('');
  const dataset = $derived(datasetOf(form, datasets.all));
  const defunct = $derived(dataset ? datasets.defunct(dataset) : []);
  const codes = $derived(
    [
      ...(dataset?.pairs ?? []).flatMap(({ base, currency }) => [base, currency]),
      ...(policy.currencies ?? []),
    ]
      .filter((code, at, all) => code !== policy.base && all.indexOf(code) === at)
      .sort(),
  );
  const scale = policy.ratingScale.map(({ rating }) => rating);

  async function save(): Promise<void> {
    const saved = await work.do(async () => {
      const why = parseInput(reasonField, reason);
      const method = form.method.length === 1 ? form.method[0] : form.method;
      // The reason and the backtest behind a method do not pass to another.
      const anew = form.method.toSorted().join() !== methodsOf(policy).toSorted().join();
      const next = parsePolicy(
        plain({ ...form, method, ...(anew && { methodReason: why, evidence: undefined }) }),
      );
      await desk.replace(next, why);
      return true;
    });
    if (saved) onclose();
  }
</script>

<Dialog title="Edit the policy for {policy.base}" wide draft={[form, reason]} {onclose} onsubmit={save}>
  <div class="columns" style:gap="24px">
    <div class="stack">
      <div class="columns">
        <SelectField
          {...fieldOf(shape.dataset)}
          choices={[
            { value: undefined, label: 'The one changed last' },
            ...choicesOf(datasets.all.map(({ name }) => name)),
          ]}
          bind:value={form.dataset}
        />
        <DateField {...fieldOf(shape.from)} optional placeholder="The first quote" bind:value={form.from} />
      </div>
      <Checkbox
        label="Every currency that is still quoted"
        bind:checked={
          () => !form.currencies,
          (all) =>
            (form.currencies = all
              ? undefined
              : (policy.currencies ?? codes.filter((code) => !defunct.includes(code))))
        }
      />
      {#if form.currencies}<CurrencyPicker
          label="Currencies"
          {codes}
          {defunct}
          bind:value={form.currencies}
        />{/if}
      <div class="columns">
        <ChipPicker {...fieldOf(shape.ratings)} choices={choicesOf(scale)} bind:value={form.ratings} />
        <TypedField
          {...fieldOf(shape.horizons)}
          read={readHorizons}
          write={writeHorizons}
          bind:value={form.horizons}
        />
      </div>
    </div>
    <div class="stack">
      <ChipPicker
        {...fieldOf(shape.method)}
        hint="Of several, each cell takes the most prudent."
        choices={catalogue.methods.map(({ id, label }) => ({ value: id, label }))}
        bind:value={form.method}
      />
      <div class="columns">
        <SelectField
          {...fieldOf(shape.historyFloor)}
          choices={[{ value: null, label: 'None' }, ...choicesOf(scale)]}
          bind:value={form.historyFloor}
        />
        <NumberField {...fieldOf(shape.rounding)} near={0.01} bind:value={form.rounding} />
        <NumberField {...fieldOf(shape.amberAt)} bind:value={form.amberAt} />
      </div>
      <div>
        <Menu
          kind="quiet"
          label="Start from"
          items={Object.values(POLICY_STARTS).map(({ label, policy: start }) => ({
            label,
            action: () => Object.assign(form, { ...start, method: [start.method] }),
          }))}
        />
      </div>
    </div>
  </div>
  <TextField
    label="Reason for the change"
    rows={2}
    maxlength={2000}
    hint="Kept in the policy’s history and in the log."
    bind:value={reason}
  />
  <WorkStatus {work} label="Saving" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Save and build
    </Button>{/snippet}
</Dialog>
