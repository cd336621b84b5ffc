<script lang="ts">
  import type { Position } from '#shared/analyses/portfolio/options';
  import { money } from '#shared/document/format';
  import { editor } from './desk.svelte';

  const { positions }: { positions: Position[] } = $props();
</script>

<table class="list" aria-label="Positions to add">
  <thead><tr><th>Position</th><th class="number">Amount</th></tr></thead>
  <tbody>
    {#each positions as { currency, amount, amountIn, label, caveat }, at (at)}
      <tr>
        <th scope="row">
          {label ?? currency}{#if caveat}<p class="small">{caveat}</p>{/if}
        </th>
        <td class="number">
          {amountIn === 'base'
            ? `${currency} worth ${money(editor.body.base, amount)}`
            : money(currency, amount)}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    white-space: nowrap;
  }
  p {
    color: var(--warning);
  }
</style>
