<script lang="ts">
  import { counted } from '#shared/document/format';
  import { shownHorizon, stressView } from '../../app/stress-form.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';

  const { horizons }: { horizons: number[] } = $props();
</script>

<div style:width="120px">
  <SelectField
    label="Horizon shown"
    hideLabel
    choices={choicesOf(horizons, (months) => counted(months, 'month'))}
    bind:value={() => shownHorizon(horizons), (horizon) => (stressView.value.horizon = horizon)}
  />
</div>
