<script lang="ts">
  import { METHOD_LABELS, PORTFOLIO_METHODS } from '#shared/analyses/portfolio/methods';
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import { datasets } from '../../app/datasets.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import DocumentBar from '../../components/DocumentBar.svelte';
  import { choicesOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import type { Outcome } from '#shared/errors';
  import { editor, runner } from './desk.svelte';
  import Positions from './Positions.svelte';

  const ADVANCED = ['paths', 'seed', 'daysPerMonth', 'blockSize', 'threshold', 'backtestWindow'];

  const { onpools }: { onpools(): void } = $props();
  const errorAt = (field: string): string | undefined => runner.errorAt(field);

  function readDays(text: string): Outcome<number[]> {
    const days = text.trim().split(/[\s,;]+/);
    return days.every((day) => /^[1-9]\d*$/.test(day))
      ? { ok: true, value: days.map(Number) }
      : { ok: false, reason: 'Write them as 1, 10.' };
  }
</script>

<DocumentBar {editor} />
<TextField label="Name" error={errorAt('name')} bind:value={editor.body.name} />
<Positions {onpools} />
<div class="columns">
  <NumberField label="Confidence" percent error={errorAt('confidence')} bind:value={editor.body.confidence} />
  <SelectField
    label="Base"
    choices={choicesOf(datasets.currencies)}
    placeholder={editor.body.base}
    error={errorAt('base')}
    bind:value={editor.body.base}
  />
</div>
<div class="columns">
  <TypedField
    label="Horizons (days)"
    help="A day is one date on which all the currencies are quoted."
    optional
    read={readDays}
    write={(days) => days?.join(', ') ?? ''}
    error={errorAt('days')}
    bind:value={() => editor.body.days, (days) => (editor.body.days = days ?? [])}
  />
  <TypedField
    label="Horizons (months)"
    optional
    read={readHorizons}
    write={writeHorizons}
    error={errorAt('months')}
    bind:value={() => editor.body.months, (months) => (editor.body.months = months ?? [])}
  />
</div>
<ChipPicker
  label="Methods"
  help="Historical, POT and GEV work on the portfolio’s own past losses. Normal and the copulas sum independent days; a copula joins each currency’s best fit to the others’."
  choices={choicesOf(PORTFOLIO_METHODS, (method) => METHOD_LABELS[method])}
  error={errorAt('methods')}
  bind:value={editor.body.methods}
/>
<DatasetField />
<DateWindowFields {errorAt} bind:from={editor.body.from} bind:to={editor.body.to} />
<Disclosure title="Advanced" open={ADVANCED.some(errorAt)}>
  <div class="columns">
    <NumberField label="Paths" error={errorAt('paths')} bind:value={editor.body.paths} />
    <NumberField label="Seed" plain error={errorAt('seed')} bind:value={editor.body.seed} />
  </div>
  <div class="columns">
    <NumberField
      label="Days per month"
      error={errorAt('daysPerMonth')}
      bind:value={editor.body.daysPerMonth}
    />
    <NumberField
      label="Backtest window"
      unit="days"
      help="The number of earlier days that each one-day VaR of the backtest is calibrated on."
      error={errorAt('backtestWindow')}
      bind:value={editor.body.backtestWindow}
    />
  </div>
  <div class="columns">
    <NumberField label="Block size" error={errorAt('blockSize')} bind:value={editor.body.blockSize} />
    <NumberField label="Threshold" percent error={errorAt('threshold')} bind:value={editor.body.threshold} />
  </div>
  <Checkbox
    label="Backtest the copulas too"
    hint="Refits them for each year, which takes longer."
    bind:checked={editor.body.backtestCopulas}
  />
  <Checkbox label="Keep zero returns in the margins" bind:checked={editor.body.keepZeros} />
</Disclosure>
