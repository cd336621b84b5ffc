<script lang="ts">
  import { NO_VALUE } from '#shared/document/format';
  import { WARNING_KINDS } from '#shared/document/warnings/kinds';
  import type { Grid } from '#shared/grid/grid';
  import { waiverBlocks } from '#shared/grid/present/approval';
  import { checksText } from '#shared/grid/present/tables';
  import type { Waiver } from '#shared/signing/statement';
  import Blocks from '../../blocks/Blocks.svelte';
  import Notice from '../../components/Notice.svelte';
  import RemedyButton from './RemedyButton.svelte';

  const { grid, waivers = [] }: { grid: Grid; waivers?: Waiver[] } = $props();
  const groups = $derived([
    {
      title: waivers.length > 0 ? 'Checks that were waived' : 'Checks that block',
      checks: grid.checks.filter(({ blocking }) => blocking),
    },
    { title: 'For information', checks: grid.checks.filter(({ blocking }) => !blocking) },
  ]);
</script>

{#if waivers.length > 0}
  <Blocks blocks={waiverBlocks(waivers)} />
{:else}
  <Notice tone={groups[0].checks.length > 0 ? 'warning' : 'verdict'}>{checksText(grid.checks)}</Notice>
{/if}
{#each groups.filter(({ checks }) => checks.length > 0) as { title, checks } (title)}
  <div class="card">
    <h3>{title}</h3>
    <table class="list" aria-label={title}>
      <thead>
        <tr>
          <th style:width="140px">Check</th><th style:width="72px">Currency</th><th>Finding</th><th
            style:width="170px"
          >
            Likely remedy
          </th>
        </tr>
      </thead>
      <tbody>
        {#each checks as check, at (at)}
          <tr>
            <th scope="row">{WARNING_KINDS[check.code].label}</th>
            <td>{check.currency ?? NO_VALUE}</td>
            <td>{check.blocking ? check.message : check.finding}</td>
            <td><RemedyButton {check} {grid} /></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/each}
