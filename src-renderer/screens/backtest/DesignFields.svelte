<script lang="ts">
  import { walkForwardField } from '#shared/analyses/backtest/options';
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { form, analysis, suggested } from './form.svelte';
  import { fieldOf } from '../../components/field';

  // Its messages are too long for a narrow column, so they stand under the row.
  const scheduleError = $derived(analysis.errorAt('walkForward'));
</script>

<Segmented
  label="Design"
  help="A walk-forward recalibrates on all history at the end of every few years, and tests each calibration until the next. A split calibrates once, and tests on all that follows."
  choices={[
    { value: 'walk-forward', label: 'Walk-forward' },
    { value: 'split', label: 'One split' },
  ]}
  bind:value={form.value.design}
/>
{#if form.value.design === 'split'}
  <DateField
    {...analysis.field('split')}
    hint="The last date that the calibration sees."
    bind:value={() => form.value.split ?? suggested().split, (date) => (form.value.split = date)}
  />
{:else}
  <div class="columns">
    <NumberField {...fieldOf(walkForwardField.shape.years)} bind:value={form.value.walkForward.years} />
    <NumberField
      {...fieldOf(walkForwardField.shape.firstYear)}
      bind:value={
        () => form.value.walkForward.firstYear ?? suggested().firstYear,
        (year) => (form.value.walkForward.firstYear = year)
      }
    />
    <NumberField
      {...fieldOf(walkForwardField.shape.lastYear)}
      optional
      placeholder="Latest"
      bind:value={form.value.walkForward.lastYear}
    />
  </div>
  {#if scheduleError}<p class="small" style:color="var(--danger)">{scheduleError}</p>{/if}
{/if}
