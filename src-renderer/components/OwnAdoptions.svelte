<script lang="ts">
  import { adoptionText } from '#shared/factors/wording';
  import { methodology } from '../app/methodology.svelte';
  import { catalogue } from '../app/stress-form.svelte';
  import Checkbox from './Checkbox.svelte';

  /** For an adoption for every currency: which of those with a method of their own give it up. */
  let { base, overruled = $bindable() }: { base: string; overruled: string[] } = $props();
</script>

{#each Object.entries(methodology.kept(base).choices) as [currency, { adoption }] (currency)}
  {#if adoption}
    <Checkbox
      label="Also for {currency}, in place of its own method"
      hint="{currency} now takes {adoptionText(catalogue, adoption.methods)}."
      bind:checked={
        () => overruled.includes(currency),
        (ticked) =>
          (overruled = ticked ? [...overruled, currency] : overruled.filter((code) => code !== currency))
      }
    />
  {/if}
{/each}
