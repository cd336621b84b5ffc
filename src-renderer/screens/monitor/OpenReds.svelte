<script lang="ts">
  import { longDate } from '#shared/dates';
  import { counted, factorText } from '#shared/document/format';
  import type { Red } from '#shared/grid/monitor';
  import { exposedText, type BookBrief } from '#shared/report/quarter/book-brief';
  import { call } from '../../app/bridge';
  import { askText } from '../../app/questions.svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';

  const { reds, brief, onanswered }: { reds: Red[]; brief?: BookBrief; onanswered(): void } = $props();

  function finding({ grid, rating, move: { side, horizon, date, worst, factor } }: Red): string {
    return `The ${side} over ${counted(horizon, 'month')} to ${longDate(date ?? 0)} gave ${factorText(worst)}, against ${factorText(factor)} at ${rating} in grid ${grid}.`;
  }

  async function respond(red: Red): Promise<void> {
    const { grid, through, move } = red;
    const question = {
      title: `Respond to the red on ${move.currency}`,
      text: `${finding(red)} Your response goes into the log and the next paper. A worse move opens the red again.`,
      action: 'Record',
    };
    const text = await askText(question, 'Response');
    if (text === null) return;
    try {
      await call('monitor.respond', { grid, currency: move.currency, side: move.side, through, text });
    } finally {
      onanswered();
    }
  }
</script>

{#each reds as red (`${red.grid} ${red.move.currency} ${red.move.side}`)}
  {@const { currency } = red.move}
  <Notice tone="rejected">
    <strong>{currency} awaits a response.</strong>
    {finding(red)}
    {brief && !brief.isExample ? `Deals exposed: ${exposedText(brief, currency)}.` : ''}
    {#snippet action()}<Button onclick={() => respond(red)}>Record a response…</Button>{/snippet}
  </Notice>
{/each}
