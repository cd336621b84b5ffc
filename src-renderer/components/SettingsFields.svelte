<script lang="ts">
  import type { CalibrationSettings } from '#shared/analyses/backtest/options';
  import { settingsFields } from '#shared/factors/options';
  import type { Work } from '../app/work.svelte';
  import Checkbox from './Checkbox.svelte';
  import Disclosure from './Disclosure.svelte';
  import NumberField from './NumberField.svelte';
  import Segmented from './Segmented.svelte';
  import { fieldOf, choiceOf } from './field';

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
    <NumberField
      {...fieldOf(settingsFields.paths)}
      error={work.errorAt('paths')}
      bind:value={settings.paths}
    />
  {:else}
    <NumberField
      {...fieldOf(settingsFields.precision)}
      hint="Paths are added until each 95% interval lies this close to its factor."
      error={work.errorAt('precision')}
      bind:value={settings.precision}
    />
  {/if}
  <NumberField {...fieldOf(settingsFields.seed)} error={work.errorAt('seed')} bind:value={settings.seed} />
  <NumberField
    {...fieldOf(settingsFields.daysPerMonth)}
    error={work.errorAt('daysPerMonth')}
    bind:value={settings.daysPerMonth}
  />
  <Checkbox {...fieldOf(settingsFields.keepZeros)} bind:checked={settings.keepZeros} />
  <Segmented {...choiceOf(settingsFields.garchStart)} bind:value={settings.garchStart} />
</Disclosure>

<Disclosure title="GEV and POT" open={anyError('blockSize', 'threshold')}>
  <div class="columns">
    <NumberField
      {...fieldOf(settingsFields.blockSize)}
      error={work.errorAt('blockSize')}
      bind:value={settings.blockSize}
    />
    <NumberField
      {...fieldOf(settingsFields.threshold)}
      error={work.errorAt('threshold')}
      bind:value={settings.threshold}
    />
  </div>
  <Segmented {...choiceOf(settingsFields.evtConvention)} bind:value={settings.evtConvention} />
</Disclosure>
