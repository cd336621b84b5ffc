<script lang="ts">
  import { methodSettings } from '#shared/factors/options';
  import { plain } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Disclosure from '../../components/Disclosure.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { stressForm } from '../../app/stress-form.svelte';
  import SettingsFields from '../../components/SettingsFields.svelte';
  import { analysis } from './study.svelte';

  const DEFAULTS = { ...plain(methodSettings()), precision: undefined, bootstrapTests: false };

  const form = $derived(stressForm.value);
  const changed = $derived(
    Object.entries(DEFAULTS).some(([key, value]) => form[key as keyof typeof form] !== value),
  );

  /** Why the block size or threshold on screen left a currency with no fit at any horizon. */
  function tuningFault(field: string): string | undefined {
    const { run } = analysis;
    if (!run || (field !== 'blockSize' && field !== 'threshold') || run.options[field] !== form[field])
      return;
    const method = field === 'blockSize' ? 'gev' : 'pot';
    const failed = run.result.currencies.find(
      ({ models }) => (models[method] as unknown[] | undefined)?.length === 0,
    );
    const cell = run.result.factors.find(
      (each) => each.currency === failed?.currency && each.method === method,
    );
    return cell && `${cell.currency}: ${cell.reason}`;
  }
</script>

<SettingsFields
  work={{ errorAt: (field) => analysis.errorAt(field) ?? tuningFault(field) }}
  bind:settings={stressForm.value}
/>

<Disclosure title="Bootstrap" open={Boolean(analysis.errorAt('resamples'))}>
  <p class="muted small">Each of these adds some seconds for every currency.</p>
  <Checkbox {...analysis.field('evtIntervals')} bind:checked={stressForm.value.evtIntervals} />
  <Checkbox
    {...analysis.field('parameterUncertainty')}
    bind:checked={stressForm.value.parameterUncertainty}
  />
  <Checkbox {...analysis.field('bootstrapTests')} bind:checked={stressForm.value.bootstrapTests} />
  <NumberField {...analysis.field('resamples')} bind:value={stressForm.value.resamples} />
</Disclosure>

{#if changed}
  <div>
    <Button onclick={() => Object.assign(stressForm.value, DEFAULTS)}>Restore the default settings</Button>
  </div>
{/if}
