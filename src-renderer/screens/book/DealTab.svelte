<script lang="ts">
  import { dealBlocks } from '#shared/analyses/book/present/deal';
  import { bookNotes, byHeadroom, type Book } from '#shared/analyses/book/present/list';
  import { historyBlocks } from '#shared/deals/present/history';
  import { call, plain } from '../../app/bridge';
  import { goTo } from '../../app/navigation.svelte';
  import { poolEditor } from '../../app/pools.svelte';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import { analysis, view } from './desk.svelte';

  const { book }: { book: Book } = $props();
  const names = $derived(book.result.deals.toSorted(byHeadroom).map(({ name }) => name));
  const name = $derived(names.find((each) => each === view.value.deal) ?? names[0]);
  const at = $derived(book.result.deals.findIndex((deal) => deal.name === name));
  const deal = $derived(book.options.deals[at]);
  const history = $derived.by(() => {
    const { id } = book.options.grid;
    return analysis.viewed || deal.example || id === null ? [] : call('book.history', { name, grid: id });
  });

  async function edit(): Promise<void> {
    const saved = poolEditor.all.find((each) => each.name === name);
    const isOpen = saved !== undefined && saved.id === poolEditor.id;
    if (isOpen || (await poolEditor.open(saved?.body ?? plain(deal), saved?.id))) goTo('transactions');
  }
</script>

<div class="row" style:align-items="end">
  <div style:flex="0 1 340px">
    <SelectField
      label="Deal"
      choices={choicesOf(names)}
      bind:value={() => name, (chosen) => (view.value.deal = chosen)}
    />
  </div>
  {#if !analysis.viewed}<Button onclick={edit}>Edit in Transactions</Button>{/if}
</div>
<Blocks blocks={[...bookNotes(book).filter(({ id }) => id === 'example'), ...dealBlocks(book, at)]} />
{#await history then points}
  <Blocks blocks={historyBlocks(points)} />
{:catch error}
  <p class="muted">Its history cannot be shown. {error.message}</p>
{/await}
