<script lang="ts">
  import { DEFAULT_CONFIDENCE, findGrade } from '#shared/factors/rating-scale';
  import { gradeText } from '#shared/factors/wording';
  import { catalogue } from '../../app/stress-form.svelte';
  import Button from '../../components/Button.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import ScopeFields from '../../components/ScopeFields.svelte';
  import SideField from '../../components/SideField.svelte';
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
<ChipPicker {...analysis.field('methods')} choices={methods} bind:value={form.value.methods} />
<ScopeFields {analysis} base={currentBase()} bind:form={form.value} />
<SideField bind:value={form.value.side} />
<NumberField
  {...analysis.field('confidence')}
  hint={graded
    ? ratingScale
        .filter((grade) => grade.confidence === level)
        .map(gradeText)
        .join()
    : undefined}
  bind:value={() => level, setConfidence}
/>
<Disclosure title="The most prudent of several" open={Boolean(analysis.errorAt('mostPrudentOf'))}>
  <ChipPicker
    {...analysis.field('mostPrudentOf')}
    hint="Adds a contender that takes the lowest of these methods’ factors."
    choices={methods}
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
