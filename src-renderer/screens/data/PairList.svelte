<script lang="ts">
  import { wantsALook } from '#shared/rates/findings';
  import type { SeriesOverview } from '#shared/rates/overview';
  import { pairName } from '#shared/rates/series';

  interface Props {
    series: SeriesOverview[];
    chosen: string;
    onchoose(name: string): void;
  }
  const { series, chosen, onchoose }: Props = $props();
  const id = $props.id();
</script>

<div role="radiogroup" aria-labelledby={id}>
  <p class="head" {id}>Pairs</p>
  {#each series as each (pairName(each))}
    {@const name = pairName(each)}
    {@const open = each.findings.filter(wantsALook).length}
    <label>
      <input type="radio" name={id} checked={name === chosen} onchange={() => onchoose(name)} />
      {name}
      {#if open > 0}<span class="small urgent">{open} to check</span>{/if}
    </label>
  {/each}
</div>

<style>
  label {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
  }
  .head {
    margin-bottom: 4px;
    font-weight: 500;
  }
  label {
    position: relative;
    margin-inline: -8px;
    padding: 4px 8px;
    border-radius: var(--radius);
  }
  label span {
    text-align: right;
  }
  label:hover {
    background: var(--sunken);
  }
  label:has(:checked) {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .urgent {
    color: var(--warning);
  }
</style>
