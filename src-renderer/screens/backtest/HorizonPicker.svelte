<script lang="ts">
  import type { BacktestResult } from '#shared/analyses/backtest/result';
  import { counted } from '#shared/document/format';
  import { shownHorizon } from '../../app/stress-form.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { view } from './form.svelte';

  const { result }: { result: BacktestResult } = $props();
</script>

<div style:width="120px">
  <SelectField
    label="Horizon shown"
    hideLabel
    choices={choicesOf(result.horizons, (months) => counted(months, 'month'))}
    bind:value={() => shownHorizon(result.horizons, view.value), (horizon) => (view.value.horizon = horizon)}
  />
</div>
