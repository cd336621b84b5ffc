<script lang="ts">
  import { DOUBTFUL_DATA, warnedCurrencies, withDoubtfulData } from '#shared/factors/adopted-warnings';
  import { isSerious, WARNING_MEANINGS } from '#shared/factors/cells';
  import { WARNING_LABELS, type StressResult } from '#shared/factors/result';
  import { stressView } from '../../app/stress-form.svelte';
  import Help from '../../components/Help.svelte';
  import { examine } from './study.svelte';

  /** Stands above the table, so that no length of table can push a warning out of sight. */
  const { result }: { result: StressResult } = $props();
  const groups = $derived([...warnedCurrencies(result)].filter(([code]) => isSerious({ code })));
  const doubtful = $derived(withDoubtfulData(result));
</script>

{#if groups.length + doubtful.length > 0}
  <ul aria-label="Warnings on the adopted factors">
    {#each groups as [code, warnings] (code)}
      <li>
        <strong>{WARNING_LABELS[code]}</strong>
        <Help term={WARNING_LABELS[code]} text={WARNING_MEANINGS[code]} />
        {#each warnings as { currency, message, horizons } (currency)}
          <button type="button" title={message} onclick={() => examine(currency, horizons?.[0])}>
            {currency}
          </button>
        {/each}
      </li>
    {/each}
    {#if doubtful.length > 0}
      <li>
        <strong>{DOUBTFUL_DATA.label}</strong>
        <Help term={DOUBTFUL_DATA.label} text={DOUBTFUL_DATA.meaning} />
        {#each doubtful as currency (currency)}
          <button type="button" onclick={() => (stressView.value.tab = 'data')}>{currency}</button>
        {/each}
      </li>
    {/if}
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
