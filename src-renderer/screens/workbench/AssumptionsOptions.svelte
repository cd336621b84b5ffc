<script lang="ts">
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { workbench } from './form.svelte';
  import { reasonOf, type PanelRunner } from './panel-runner.svelte';

  const { runner }: { runner: PanelRunner } = $props();
  const form = $derived(workbench.value);
  const found = $derived(runner.run?.result.assumptions);
</script>

<DateField
  label="Split date"
  help="The laws are fitted to the returns up to this date, and tested on those after it. Left empty, the last 250 returns are tested."
  optional
  placeholder="before the last 250 returns"
  error={runner.errorAt('splitDate') ?? reasonOf(found?.dateSplit)}
  bind:value={form.options.splitDate}
/>
<NumberField
  label="Lags"
  help="How many of the first autocorrelations the Ljung-Box test takes together."
  error={runner.errorAt('lags') ?? reasonOf(found?.autocorrelation.returns)}
  bind:value={() => form.options.lags, (lags) => (form.options.lags = lags ?? form.options.lags)}
/>
<NumberField
  label="Volatility window"
  help="How many daily returns each point of the rolling volatility is measured on. A month has about 21."
  unit="returns"
  error={runner.errorAt('volatilityWindow') ?? reasonOf(found?.volatility)}
  bind:value={
    () => form.options.volatilityWindow,
    (size) => (form.options.volatilityWindow = size ?? form.options.volatilityWindow)
  }
/>
