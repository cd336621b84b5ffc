<script lang="ts">
  import { methodSettings } from '#shared/analyses/stress/options';
  import { plain } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { stressForm } from './form.svelte';
  import { runner } from './study.svelte';

  const FIRST_PRECISION = 0.001;
  const DEFAULTS = { ...plain(methodSettings()), precision: undefined, bootstrapTests: false };

  const form = $derived(stressForm.value);
  const changed = $derived(
    Object.entries(DEFAULTS).some(([key, value]) => form[key as keyof typeof form] !== value),
  );
  const anyError = (...fields: string[]): boolean => fields.some((field) => runner.errorAt(field));
</script>

<Disclosure title="Simulation" open={anyError('paths', 'precision', 'seed', 'daysPerMonth')}>
  <Segmented
    label="Stop at"
    choices={[
      { value: false, label: 'A path count' },
      { value: true, label: 'A precision' },
    ]}
    bind:value={
      () => form.precision !== undefined,
      (wanted) => (stressForm.value.precision = wanted ? FIRST_PRECISION : undefined)
    }
  />
  {#if form.precision === undefined}
    <NumberField label="Paths" error={runner.errorAt('paths')} bind:value={stressForm.value.paths} />
  {:else}
    <NumberField
      label="Precision (±)"
      hint="Paths are added until each 95% interval lies this close to its factor."
      error={runner.errorAt('precision')}
      bind:value={stressForm.value.precision}
    />
  {/if}
  <NumberField label="Seed" plain error={runner.errorAt('seed')} bind:value={stressForm.value.seed} />
  <NumberField
    label="Days per month"
    error={runner.errorAt('daysPerMonth')}
    bind:value={stressForm.value.daysPerMonth}
  />
  <Checkbox label="Keep daily returns of zero" bind:checked={stressForm.value.keepZeros} />
  <Segmented
    label="GARCH paths start from"
    help="The cycle: a volatility drawn from the whole window, so the factor holds at any time. Today: the volatility at the last quote."
    choices={[
      { value: 'cycle', label: 'The cycle' },
      { value: 'today', label: 'Today' },
    ]}
    bind:value={stressForm.value.garchStart}
  />
</Disclosure>

<Disclosure title="GEV and POT" open={anyError('blockSize', 'threshold')}>
  <div class="columns">
    <NumberField
      label="Block size"
      error={runner.errorAt('blockSize')}
      bind:value={stressForm.value.blockSize}
    />
    <NumberField
      label="Threshold"
      percent
      error={runner.errorAt('threshold')}
      bind:value={stressForm.value.threshold}
    />
  </div>
  <Segmented
    label="Convention"
    help="Standard gives exp(-Q), where Q is the quantile of one loss. Direct, for comparison with older figures, gives 1 - Q, where Q is the quantile of the fitted law itself."
    choices={[
      { value: 'standard', label: 'Standard' },
      { value: 'direct', label: 'Direct' },
    ]}
    bind:value={stressForm.value.evtConvention}
  />
</Disclosure>

<Disclosure title="Bootstrap" open={anyError('resamples')}>
  <p class="muted small">Each of these adds some seconds for every currency.</p>
  <Checkbox label="Intervals for GEV and POT" bind:checked={stressForm.value.evtIntervals} />
  <Checkbox label="Parameter uncertainty of Best fit" bind:checked={stressForm.value.parameterUncertainty} />
  <Checkbox label="p-values that allow for the fitting" bind:checked={stressForm.value.bootstrapTests} />
  <NumberField
    label="Bootstrap samples"
    error={runner.errorAt('resamples')}
    bind:value={stressForm.value.resamples}
  />
</Disclosure>

{#if changed}
  <div>
    <Button onclick={() => Object.assign(stressForm.value, DEFAULTS)}>Restore the default settings</Button>
  </div>
{/if}
