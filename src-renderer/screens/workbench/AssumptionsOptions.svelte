<script lang="ts">
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { workbench } from './form.svelte';
  import { reasonOf, type PanelState } from './panels';

  const { analysis }: { analysis: PanelState } = $props();
  const form = $derived(workbench.value);
  const found = $derived(analysis.run?.result.assumptions);
</script>

<DateField
  {...analysis.field('splitDate')}
  optional
  placeholder="before the last 250 returns"
  error={analysis.errorAt('splitDate') ?? reasonOf(found?.dateSplit)}
  bind:value={form.options.splitDate}
/>
<NumberField
  {...analysis.field('lags')}
  error={analysis.errorAt('lags') ?? reasonOf(found?.autocorrelation.returns)}
  bind:value={() => form.options.lags, (lags) => (form.options.lags = lags ?? form.options.lags)}
/>
<NumberField
  {...analysis.field('volatilityWindow')}
  error={analysis.errorAt('volatilityWindow') ?? reasonOf(found?.volatility)}
  bind:value={
    () => form.options.volatilityWindow,
    (size) => (form.options.volatilityWindow = size ?? form.options.volatilityWindow)
  }
/>
