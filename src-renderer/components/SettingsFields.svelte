<script lang="ts">
  import type { CalibrationSettings } from '#shared/analyses/backtest/options';
  import type { Work } from '../app/work.svelte';
  import Checkbox from './Checkbox.svelte';
  import Disclosure from './Disclosure.svelte';
  import NumberField from './NumberField.svelte';
  import Segmented from './Segmented.svelte';

  const FIRST_PRECISION = 0.001;

  /** What tunes the methods, in a study and in a backtest alike. `work` holds the error to show. */
  const { settings = $bindable(), work }: { settings: CalibrationSettings; work: Pick<Work, 'errorAt'> } =
    $props();
  const anyError = (...fields: string[]): boolean => fields.some((field) => work.errorAt(field));
</script>

<Disclosure title="Simulation" open={anyError('paths', 'precision', 'seed', 'daysPerMonth')}>
  <Segmented
    label="Stop at"
    choices={[
      { value: false, label: 'A path count' },
      { value: true, label: 'A precision' },
    ]}
    bind:value={
      () => settings.precision !== undefined,
      (wanted) => (settings.precision = wanted ? FIRST_PRECISION : undefined)
    }
  />
  {#if settings.precision === undefined}
    <NumberField label="Paths" error={work.errorAt('paths')} bind:value={settings.paths} />
  {:else}
    <NumberField
      label="Precision (±)"
      hint="Paths are added until each 95% interval lies this close to its factor."
      error={work.errorAt('precision')}
      bind:value={settings.precision}
    />
  {/if}
  <NumberField label="Seed" plain error={work.errorAt('seed')} bind:value={settings.seed} />
  <NumberField
    label="Days per month"
    error={work.errorAt('daysPerMonth')}
    bind:value={settings.daysPerMonth}
  />
  <Checkbox label="Keep daily returns of zero" bind:checked={settings.keepZeros} />
  <Segmented
    label="GARCH paths start from"
    help="The cycle: a volatility drawn from the whole window, so the factor holds at any time. Today: the volatility at the last quote."
    choices={[
      { value: 'cycle', label: 'The cycle' },
      { value: 'today', label: 'Today' },
    ]}
    bind:value={settings.garchStart}
  />
</Disclosure>

<Disclosure title="GEV and POT" open={anyError('blockSize', 'threshold')}>
  <div class="columns">
    <NumberField label="Block size" error={work.errorAt('blockSize')} bind:value={settings.blockSize} />
    <NumberField
      label="Threshold"
      percent
      error={work.errorAt('threshold')}
      bind:value={settings.threshold}
    />
  </div>
  <Segmented
    label="Convention"
    help="Standard gives exp(-Q), where Q is the quantile of one loss. Direct, for comparison with older figures, gives 1 - Q, where Q is the quantile of the fitted law itself."
    choices={[
      { value: 'standard', label: 'Standard' },
      { value: 'direct', label: 'Direct' },
    ]}
    bind:value={settings.evtConvention}
  />
</Disclosure>
