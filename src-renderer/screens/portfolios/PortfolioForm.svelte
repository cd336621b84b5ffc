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
  import { changeBase } from './change-base';
  import { editor, analysis } from './desk.svelte';
  import Positions from './Positions.svelte';

  const ADVANCED = ['paths', 'seed', 'daysPerMonth', 'blockSize', 'threshold', 'backtestWindow'];

  const { onpools }: { onpools(): void } = $props();
  const errorAt = (field: string): string | undefined => analysis.errorAt(field);

  /** Shown while the question is open, so that Cancel puts the field back. */
  let asked = $state<string>();

  async function ask(base: string): Promise<void> {
    asked = base;
    await changeBase(base);
    asked = undefined;
  }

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
  <NumberField {...analysis.field('confidence')} bind:value={editor.body.confidence} />
  <SelectField
    {...analysis.field('base')}
    choices={choicesOf(datasets.currencies)}
    placeholder={editor.body.base}
    bind:value={() => asked ?? editor.body.base, (base) => void ask(base)}
  />
</div>
<div class="columns">
  <TypedField
    {...analysis.field('days')}
    optional
    read={readDays}
    write={(days) => days?.join(', ') ?? ''}
    bind:value={() => editor.body.days, (days) => (editor.body.days = days ?? [])}
  />
  <TypedField
    {...analysis.field('months')}
    optional
    read={readHorizons}
    write={writeHorizons}
    bind:value={() => editor.body.months, (months) => (editor.body.months = months ?? [])}
  />
</div>
<ChipPicker
  {...analysis.field('methods')}
  choices={choicesOf(PORTFOLIO_METHODS, (method) => METHOD_LABELS[method])}
  bind:value={editor.body.methods}
/>
<DatasetField />
<DateWindowFields {errorAt} bind:from={editor.body.from} bind:to={editor.body.to} />
<Disclosure title="Advanced" open={ADVANCED.some(errorAt)}>
  <div class="columns">
    <NumberField {...analysis.field('paths')} bind:value={editor.body.paths} />
    <NumberField {...analysis.field('seed')} bind:value={editor.body.seed} />
  </div>
  <div class="columns">
    <NumberField {...analysis.field('daysPerMonth')} bind:value={editor.body.daysPerMonth} />
    <NumberField {...analysis.field('backtestWindow')} bind:value={editor.body.backtestWindow} />
  </div>
  <div class="columns">
    <NumberField {...analysis.field('blockSize')} bind:value={editor.body.blockSize} />
    <NumberField {...analysis.field('threshold')} bind:value={editor.body.threshold} />
  </div>
  <Checkbox
    {...analysis.field('backtestCopulas')}
    hint="Refits them for each year, which takes longer."
    bind:checked={editor.body.backtestCopulas}
  />
  <Checkbox {...analysis.field('keepZeros')} bind:checked={editor.body.keepZeros} />
</Disclosure>
