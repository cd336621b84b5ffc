<script lang="ts">
  import { currenciesAt } from '#shared/analyses/monitor/present/sections';
  import { longDate } from '#shared/dates';
  import { counted, formatValue } from '#shared/document/format';
  import { gravestMoves } from '#shared/grid/monitor';
  import { goTo } from '../../app/navigation.svelte';
  import type { MonitorView } from '../../app/quarter';
  import Card from './Card.svelte';

  const { view, fault, isTrial }: { view?: MonitorView; fault: string; isTrial: boolean } = $props();
  const moves = $derived(gravestMoves(view?.result.moves ?? []).filter(({ status }) => status !== 'no-data'));
  const [red, amber, green] = $derived(
    (['red', 'amber', 'green'] as const).map((light) => currenciesAt(moves, light).length),
  );
  const open = $derived(view?.reds.filter(({ response }) => !response).length ?? 0);
  const headline = $derived(
    !view ? '…' : moves.length === 0 ? 'Nothing to watch yet' : `${red} red, ${amber} amber, ${green} green`,
  );
</script>

<Card
  title="Monitor"
  {headline}
  tone={open > 0 ? 'danger' : moves.length > 0 ? undefined : 'muted'}
  link="Open Monitor"
  onopen={() => goTo('monitor')}
>
  {#if fault}<p>{fault}</p>{/if}
  {#if view}
    <ul aria-label="Lights">
      {#each moves as { currency, status, used } (currency)}
        <li
          class="small light-{status}"
          style:--share={used}
          title="{status}: {formatValue(used, { percentDecimals: 0 })} of a stress used"
        >
          {currency}<span class="visually-hidden">{status}</span>
        </li>
      {/each}
    </ul>
    <p class="muted">
      {open > 0 ? `${counted(open, 'breach awaits', 'breaches await')} a response.` : ''}
      At {view.options.rating}, since {longDate(view.result.since)}{isTrial
        ? ': a trial of the draft, as no grid is approved'
        : ''}.
    </p>
  {/if}
</Card>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    width: 40px;
    border: 1px solid var(--line);
    border-radius: 4px;
    text-align: center;
  }
</style>
