<script lang="ts">
  import { today, type IsoDate } from '#shared/dates';
  import { statusText } from '#shared/grid/present/standing';
  import { gridName, inForceOn } from '#shared/grid/record';
  import { grids } from '../../app/grids.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import { desk } from './desk.svelte';

  let date = $state<IsoDate | undefined>(today());
  const found = $derived(date ? inForceOn(grids.all, grids.base, date) : undefined);
</script>

<div class="row">
  <span aria-hidden="true">In force on</span>
  <div style:width="120px"><DateField label="In force on" hideLabel bind:value={date} /></div>
  <output>{found ? `${gridName(found)}: ${statusText(found)}.` : 'No grid.'}</output>
  {#if found && found.id !== desk.id}
    <Button kind="quiet" onclick={() => (desk.chosen = found.id)}>Show it</Button>
  {/if}
</div>
