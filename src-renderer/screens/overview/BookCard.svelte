<script lang="ts">
  import { counted, formatValue, money } from '#shared/document/format';
  import type { BookBrief } from '#shared/report/quarter/book-brief';
  import { grids } from '../../app/grids.svelte';
  import { goTo } from '../../app/navigation.svelte';
  import Card from './Card.svelte';

  const MOST_LISTED = 5;
  const { brief, fault }: { brief?: BookBrief; fault: string } = $props();
  const { lead = '', text = '' } = $derived(brief?.verdict ?? { lead: '', text: '' });
  const headline = $derived(
    !brief
      ? '…'
      : brief.short.length > 0
        ? `${counted(brief.short.length, 'deal is', 'deals are')} short`
        : 'None is shown to be short',
  );
</script>

<Card
  title={brief?.isExample ? 'Book (a made-up example)' : 'Book'}
  {headline}
  tone={!brief ? 'muted' : brief.short.length > 0 && !brief.isExample ? 'danger' : undefined}
  link="Open Book"
  onopen={() => goTo('book')}
>
  {#if fault}<p>{fault}</p>{/if}
  {#if brief}
    {#if brief.short.length > 0}
      <table class="list" aria-label="Deals that are short">
        <thead><tr><th>Deal</th><th class="number">Headroom</th><th class="number">Shortfall</th></tr></thead>
        <tbody>
          {#each brief.short.slice(0, MOST_LISTED) as { name, headroom, shortfall } (name)}
            <tr>
              <th scope="row">{name}</th><td class="number">{formatValue(headroom, 'percent')}</td><td
                class="number"
              >
                {money(grids.base, shortfall)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <p class="muted">{lead} {text}</p>
  {/if}
</Card>
