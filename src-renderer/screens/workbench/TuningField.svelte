<script lang="ts">
  import { formatValue } from '#shared/document/format';
  import { grids } from '../../app/grids.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Slider from '../../components/Slider.svelte';
  import { stressForm } from '../../app/stress-form.svelte';
  import { workbench } from './form.svelte';
  import KeepChoice from './KeepChoice.svelte';
  import type { PanelState } from './panels';

  interface Props {
    analysis: PanelState;
    name: 'blockSize' | 'threshold';
    label: string;
    /** The method that it tunes. */
    method: string;
    range: { least: number; most: number };
    percent?: boolean;
  }
  const { analysis, name, label, method, range, percent }: Props = $props();

  const { currency, tried, kept } = $derived(workbench);
  const value = $derived(tried[name] ?? workbench.value.options[name]);
  const inUse = $derived(kept[name] ?? stressForm.value[name]);
  const text = (number: number): string => formatValue(number, percent ? 'confidence' : 'integer');
  const estimate = $derived(
    analysis.error ? undefined : analysis.run?.result.factors.find((factor) => factor.method === method),
  );
  const error = $derived(
    analysis.errorAt(`choices.${currency}.${workbench.value.options.side}.${name}`) ??
      (estimate?.status === 'unavailable' ? (estimate.reason ?? undefined) : undefined),
  );

  function change(number: number | undefined): void {
    workbench.try({ [name]: number, [`${name}Reason`]: undefined });
  }

  function keep(): Promise<void> {
    const { settings } = grids.policyFor(workbench.value.options.base).policy;
    // Keeping the general value ends the currency's exception.
    const isOwn = value !== stressForm.value[name] || value !== settings[name];
    const chosen = isOwn ? value : undefined;
    return workbench.keep(`a ${label.toLowerCase()} of ${text(value)}`, (reason) => ({
      [name]: chosen,
      [`${name}Reason`]: isOwn ? reason : undefined,
    }));
  }
</script>

<NumberField {label} {percent} {error} bind:value={() => value, change} />
<div>
  <Slider
    label="Drag the {label.toLowerCase()}"
    hideLabel
    min={range.least}
    max={range.most}
    step={percent ? 0.01 : 1}
    text={text(value)}
    bind:value={() => value, change}
  />
</div>
<KeepChoice
  noun={label.toLowerCase()}
  inUse={text(inUse)}
  differs={value !== inUse}
  faulty={error !== undefined || !analysis.current}
  onkeep={keep}
  onundo={() => change(inUse)}
/>

<style>
  div {
    margin-top: -8px;
  }
</style>
