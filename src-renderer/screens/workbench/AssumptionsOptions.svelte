<script lang="ts">
  import { diagnosticsOptions } from '#shared/analyses/diagnostics/options';
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { workbench } from './form.svelte';
  import { reasonOf, type PanelRunner } from './panel-runner.svelte';
  import { fieldOf } from '../../components/field';

  const { runner }: { runner: PanelRunner } = $props();
  const form = $derived(workbench.value);
  const found = $derived(runner.run?.result.assumptions);
</script>

<DateField
  {...fieldOf(diagnosticsOptions.shape.splitDate)}
  optional
  placeholder="before the last 250 returns"
  error={runner.errorAt('splitDate') ?? reasonOf(found?.dateSplit)}
  bind:value={form.options.splitDate}
/>
<NumberField
  {...fieldOf(diagnosticsOptions.shape.lags)}
  error={runner.errorAt('lags') ?? reasonOf(found?.autocorrelation.returns)}
  bind:value={() => form.options.lags, (lags) => (form.options.lags = lags ?? form.options.lags)}
/>
<NumberField
  {...fieldOf(diagnosticsOptions.shape.volatilityWindow)}
  error={runner.errorAt('volatilityWindow') ?? reasonOf(found?.volatility)}
  bind:value={
    () => form.options.volatilityWindow,
    (size) => (form.options.volatilityWindow = size ?? form.options.volatilityWindow)
  }
/>
