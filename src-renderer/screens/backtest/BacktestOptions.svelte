<script lang="ts">
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import { DEFAULT_CONFIDENCE, findGrade } from '#shared/factors/rating-scale';
  import { gradeText } from '#shared/factors/wording';
  import { requestFields } from '#shared/factors/options';
  import { backtestOptions } from '#shared/analyses/backtest/options';
  import { datasets } from '../../app/datasets.svelte';
  import { catalogue, tickedCurrencies } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import { choicesOf, fieldOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import SideField from '../../components/SideField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import SettingsFields from '../../components/SettingsFields.svelte';
  import DesignFields from './DesignFields.svelte';
  import { copyStudy, currentBase, form, analysis } from './form.svelte';

  const methods = $derived(catalogue.methods.map(({ id, label }) => ({ value: id, label })));
  const { ratingScale, rating, confidence = DEFAULT_CONFIDENCE } = $derived(form.value);
  const level = $derived(findGrade(ratingScale, rating)?.confidence ?? confidence);
  const graded = $derived(ratingScale.some((grade) => grade.confidence === level));

  function setConfidence(chosen: number | undefined): void {
    Object.assign(form.value, { confidence: chosen, rating: undefined });
  }
</script>

<DatasetField />
<DesignFields />
<ChipPicker
  {...fieldOf(requestFields.methods)}
  choices={methods}
  error={analysis.errorAt('methods')}
  bind:value={form.value.methods}
/>
<ChipPicker
  {...fieldOf(requestFields.currencies)}
  choices={choicesOf(datasets.against(currentBase()))}
  error={analysis.errorAt('currencies')}
  bind:value={
    () => tickedCurrencies({ ...form.value, base: currentBase() }), (codes) => (form.value.currencies = codes)
  }
/>
<div class="columns" style:grid-template-columns="76px 1fr">
  <SelectField
    {...fieldOf(requestFields.base)}
    choices={choicesOf(datasets.currencies)}
    error={analysis.errorAt('base')}
    bind:value={currentBase, (base) => (form.value.base = base)}
  />
  <TypedField
    {...fieldOf(requestFields.horizons)}
    read={readHorizons}
    write={writeHorizons}
    error={analysis.errorAt('horizons')}
    bind:value={() => form.value.horizons, (horizons) => (form.value.horizons = horizons ?? [])}
  />
</div>
<SideField bind:value={form.value.side} />
<NumberField
  {...fieldOf(requestFields.confidence)}
  hint={graded
    ? ratingScale
        .filter((grade) => grade.confidence === level)
        .map(gradeText)
        .join()
    : undefined}
  error={analysis.errorAt('confidence')}
  bind:value={() => level, setConfidence}
/>
<Disclosure title="The most prudent of several" open={Boolean(analysis.errorAt('mostPrudentOf'))}>
  <ChipPicker
    {...fieldOf(backtestOptions.shape.mostPrudentOf)}
    hint="Adds a contender that takes the lowest of these methods’ factors."
    choices={methods}
    error={analysis.errorAt('mostPrudentOf')}
    bind:value={() => form.value.mostPrudentOf ?? [], (ids) => (form.value.mostPrudentOf = ids)}
  />
</Disclosure>
<Disclosure title="Limit the dates" open={Boolean(analysis.errorAt('from') ?? analysis.errorAt('to'))}>
  <DateWindowFields
    errorAt={(field) => analysis.errorAt(field)}
    bind:from={form.value.from}
    bind:to={form.value.to}
  />
</Disclosure>
<SettingsFields work={analysis} bind:settings={form.value} />
<div><Button onclick={copyStudy}>Copy from Stress factors</Button></div>
