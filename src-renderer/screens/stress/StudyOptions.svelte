<script lang="ts">
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import { requestFields } from '#shared/factors/options';
  import { datasets } from '../../app/datasets.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import { choicesOf, fieldOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import SideField from '../../components/SideField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import AdvancedOptions from './AdvancedOptions.svelte';
  import { catalogue, stressForm, tickedCurrencies } from '../../app/stress-form.svelte';
  import Judgements from './Judgements.svelte';
  import RatingField from './RatingField.svelte';
  import { analysis } from './study.svelte';

  const form = $derived(stressForm.value);
</script>

<DatasetField />
<ChipPicker
  {...fieldOf(requestFields.currencies)}
  choices={choicesOf(datasets.against(stressForm.value.base))}
  error={analysis.errorAt('currencies')}
  bind:value={tickedCurrencies, (codes) => (stressForm.value.currencies = codes)}
/>
<div class="columns" style:grid-template-columns="76px 1fr">
  <SelectField
    {...fieldOf(requestFields.base)}
    choices={choicesOf(datasets.currencies)}
    error={analysis.errorAt('base')}
    bind:value={stressForm.value.base}
  />
  <TypedField
    {...fieldOf(requestFields.horizons)}
    read={readHorizons}
    write={writeHorizons}
    error={analysis.errorAt('horizons')}
    bind:value={() => form.horizons, (horizons) => (stressForm.value.horizons = horizons ?? [])}
  />
</div>
<DateWindowFields
  errorAt={(field) => analysis.errorAt(field)}
  bind:from={stressForm.value.from}
  bind:to={stressForm.value.to}
/>
<SideField bind:value={stressForm.value.side} />
<RatingField />
<ChipPicker
  {...fieldOf(requestFields.methods)}
  choices={catalogue.methods.map(({ id, label }) => ({ value: id, label }))}
  error={analysis.errorAt('methods')}
  bind:value={stressForm.value.methods}
/>
<Judgements />
<AdvancedOptions />
