<script lang="ts">
  import type { TailResult } from '#shared/tails/result';
  import { formatValue } from '#shared/document/format';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Slider from '../../components/Slider.svelte';

  interface Props {
    /** "Cut" or "Threshold". */
    label: string;
    help?: string;
    /** Undefined leaves the choice to the analysis. */
    value: number | undefined;
    /** What the analysis on screen used. */
    used: number | undefined;
    result: TailResult | undefined;
    error?: string;
  }
  let { label, help, value = $bindable(), used, result, error }: Props = $props();

  /** Round steps, between 100 and 1,000 of them across the histogram. */
  const range = $derived.by(() => {
    const bins = result?.curves.histogram;
    if (!bins) return null;
    const span = bins.width * bins.densities.length;
    const step = Number(`1e${Math.floor(Math.log10(span / 100))}`);
    const rounded = (end: number): number => Number((Math.round(end / step) * step).toPrecision(14));
    return { min: rounded(bins.start), max: rounded(bins.start + span), step };
  });
  const position = $derived(value ?? used ?? range?.min ?? 0);
</script>

{#if range}
  <div class="wide">
    <Slider
      {label}
      {help}
      {...range}
      text="{formatValue(position)}{value === undefined ? ' (automatic)' : ''}"
      bind:value={() => position, (moved) => (value = moved)}
    />
  </div>
{/if}
<NumberField label="Exact {label.toLowerCase()}" optional placeholder="automatic" {error} bind:value />
<span class="action">
  <Button disabled={value === undefined} onclick={() => (value = undefined)}>Automatic</Button>
</span>
