<script lang="ts">
  import { WARNING_KINDS } from '#shared/document/warnings/kinds';
  import { isSerious, type CurrencyWarning } from '#shared/document/warnings/warning';
  import { warnedCurrencies } from '#shared/factors/adopted-warnings';
  import type { StressResult } from '#shared/factors/result';
  import { stressView } from '../../app/stress-form.svelte';
  import Help from '../../components/Help.svelte';
  import { examine } from './study.svelte';

  /** Stands above the table, so that no length of table can push a warning out of sight. */
  const { result }: { result: StressResult } = $props();
  const groups = $derived([...warnedCurrencies(result)].filter(([, alike]) => alike.some(isSerious)));

  function show({ code, currency, horizons }: CurrencyWarning): void {
    if (code === 'suspect-quotes') stressView.value.tab = 'data';
    else examine(currency, horizons?.[0]);
  }
</script>

{#if groups.length > 0}
  <ul aria-label="Warnings on the adopted factors">
    {#each groups as [code, warnings] (code)}
      {@const { label, meaning = warnings[0].finding, advice = '' } = WARNING_KINDS[code]}
      <li>
        <strong>{label}</strong>
        <Help term={label} text="{meaning} {advice}" />
        {#each warnings as each (each.currency)}
          <button type="button" title={each.message} onclick={() => show(each)}>{each.currency}</button>
        {/each}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  ul {
    gap: 6px;
    margin: 0;
    padding: 0;
  }
  li {
    gap: 0 3px;
    padding: 3px 6px 3px 10px;
    border-left: 3px solid var(--warning);
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  button {
    min-height: 24px;
    padding: 0 4px;
    border: 0;
    background: none;
    text-decoration: underline;
    text-underline-offset: 3px;
    cursor: pointer;
  }
</style>
