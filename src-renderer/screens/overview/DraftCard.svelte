<script lang="ts">
  import { longDate } from '#shared/dates';
  import { WARNING_KINDS } from '#shared/document/warnings/kinds';
  import { checksText } from '#shared/grid/present/tables';
  import type { StoredGrid } from '#shared/grid/record';
  import { someOf } from '#shared/report/quarter/decision';
  import { grids } from '../../app/grids.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import Card from './Card.svelte';

  const { latest }: { latest?: StoredGrid } = $props();
  const draft = $derived(latest?.effective ? undefined : latest);
  const open = $derived(
    draft?.grid.checks.filter(({ blocking, code }) => blocking && !draft.waived.includes(code)) ?? [],
  );
  const codes = $derived(open.map(({ code }) => code).filter((code, at, all) => all.indexOf(code) === at));
  const headline = $derived(
    grids.building.busy ? 'Being built…' : draft ? `Grid ${draft.id}, ${draft.status}` : 'None in hand',
  );
</script>

<Card
  title="Draft"
  {headline}
  tone={draft ? undefined : 'muted'}
  link={open.length > 0 ? 'Open its checks' : 'Open Grid'}
  onopen={() => goTo('grid', 'show', { tab: open.length > 0 ? 'checks' : 'table' })}
>
  {#if draft && !grids.building.busy}
    <p>On rates to {longDate(draft.cutOff ?? 0)}.</p>
    <p>
      {open.length === 0 && draft.waived.length > 0 ? 'Its blocking checks are waived.' : checksText(open)}
    </p>
    {#each codes as code (code)}
      {@const named = someOf(open.flatMap((check) => (check.code === code ? (check.currency ?? []) : [])))}
      <p class="muted">{WARNING_KINDS[code].label}{named && `: ${named}`}</p>
    {/each}
  {/if}
</Card>
