<script lang="ts">
  import { diagnosticsOptions } from '#shared/analyses/diagnostics/options';
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { workbench } from './form.svelte';
  import { reasonOf, type PanelState } from './panels';
  import { fieldOf } from '../../components/field';

  const { analysis }: { analysis: PanelState } = $props();
  const form = $derived(workbench.value);
  const found = $derived(analysis.run?.result.assumptions);
</script>

<DateField
  {...fieldOf(diagnosticsOptions.shape.splitDate)}
  optional
  placeholder="before the last 250 returns"
  error={analysis.errorAt('splitDate') ?? reasonOf(found?.dateSplit)}
  bind:value={form.options.splitDate}
/>
<NumberField
  {...fieldOf(diagnosticsOptions.shape.lags)}
  error={analysis.errorAt('lags') ?? reasonOf(found?.autocorrelation.returns)}
  bind:value={() => form.options.lags, (lags) => (form.options.lags = lags ?? form.options.lags)}
/>
<NumberField
  {...fieldOf(diagnosticsOptions.shape.volatilityWindow)}
  error={analysis.errorAt('volatilityWindow') ?? reasonOf(found?.volatility)}
  bind:value={
    () => form.options.volatilityWindow,
    (size) => (form.options.volatilityWindow = size ?? form.options.volatilityWindow)
  }
/>
