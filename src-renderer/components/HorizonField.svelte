<script lang="ts">
  import { counted } from '#shared/document/format';
  import { shownHorizon } from '../app/stress-form.svelte';
  import { choicesOf } from './field';
  import SelectField from './SelectField.svelte';

  let { horizons, horizon = $bindable() }: { horizons: number[]; horizon: number } = $props();
</script>

<div style:width="120px">
  <SelectField
    label="Horizon shown"
    hideLabel
    choices={choicesOf(horizons, (months) => counted(months, 'month'))}
    bind:value={() => shownHorizon(horizons, { horizon }), (months) => (horizon = months)}
  />
</div>
