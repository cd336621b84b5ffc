<script lang="ts">
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DatasetField from '../../components/DatasetField.svelte';
  import DateWindowFields from '../../components/DateWindowFields.svelte';
  import ScopeFields from '../../components/ScopeFields.svelte';
  import SideField from '../../components/SideField.svelte';
  import AdvancedOptions from './AdvancedOptions.svelte';
  import { catalogue, stressForm } from '../../app/stress-form.svelte';
  import Judgements from './Judgements.svelte';
  import PeersField from './PeersField.svelte';
  import RatingField from './RatingField.svelte';
  import { analysis } from './study.svelte';
</script>

<DatasetField />
<ScopeFields {analysis} base={stressForm.value.base} bind:form={stressForm.value} />
<DateWindowFields
  errorAt={(field) => analysis.errorAt(field)}
  bind:from={stressForm.value.from}
  bind:to={stressForm.value.to}
/>
<SideField bind:value={stressForm.value.side} />
<RatingField />
<ChipPicker
  {...analysis.field('methods')}
  choices={catalogue.methods.map(({ id, label }) => ({ value: id, label }))}
  bind:value={stressForm.value.methods}
/>
<Judgements />
<PeersField />
<AdvancedOptions />
