<script lang="ts">
  import { untrack } from 'svelte';
  import { isExampleBook } from '#shared/analyses/book/present/list';
  import { bookPortfolio } from '../../app/book-portfolio';
  import { call } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { defaultGridText } from '../../app/deal-grid';
  import { announceSaved } from '../../app/files';
  import { grids } from '../../app/grids.svelte';
  import { goTo, onCommand } from '../../app/navigation.svelte';
  import { blankDeal, poolEditor } from '../../app/pools.svelte';
  import AnalysisLayout from '../../components/AnalysisLayout.svelte';
  import AnalysisResults from '../../components/AnalysisResults.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { choicesOf } from '../../components/field';
  import GridField from '../../components/GridField.svelte';
  import Menu from '../../components/Menu.svelte';
  import NoGrid from '../../components/NoGrid.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import BookTabs from './BookTabs.svelte';
  import { analysis, compare, currentQuery, gathering, view } from './desk.svelte';
  import ImportDialog from './ImportDialog.svelte';

  let importing = $state(false);
  const query = $derived(currentQuery());
  const { run, viewed } = $derived(analysis);
  const bases = $derived(
    [...grids.bases, ...poolEditor.all.flatMap(({ body }) => body.base ?? [])].filter(
      (base, at, all) => all.indexOf(base) === at,
    ),
  );

  $effect(() => {
    void [query, poolEditor.all, datasets.all];
    void untrack(() => gathering.gather(query));
  });
  onCommand('compare', compare);

  async function newDeal(): Promise<void> {
    if (await poolEditor.open(blankDeal())) goTo('transactions');
  }

  async function saveWorkbook(filled: boolean): Promise<void> {
    announceSaved(await call('book.workbook', { filled }));
  }

  const items = $derived([
    { label: 'New deal', action: newDeal },
    {
      label: 'Open as a portfolio',
      action: () => run && goTo('portfolios', 'open', bookPortfolio(run)),
      disabled: !run,
    },
    { label: 'Save the template…', action: () => saveWorkbook(false) },
    {
      label: 'Save the deals as a workbook to edit…',
      action: () => saveWorkbook(true),
      disabled: !run || isExampleBook(run),
    },
  ]);
</script>

<AnalysisLayout
  {analysis}
  title="Book"
  purpose="Every deal against the grid, and what a new grid would do to them"
  replaces="your choice of grids and spot date"
  work={!viewed && (gathering.busy || gathering.error) ? gathering : undefined}
>
  {#snippet actions()}
    <Button kind="primary" onclick={() => (importing = true)}>Import…</Button>
    <Menu label="More" {items} />
  {/snippet}

  {#if !viewed}
    <div class="choices">
      {#if bases.length > 1}<SelectField
          label="Base"
          choices={choicesOf(bases)}
          bind:value={grids.base}
        />{/if}
      {#if grids.all.some(({ base }) => base === grids.base)}
        <GridField
          label={query?.against ? 'Grid before' : 'Grid'}
          base={grids.base}
          none={defaultGridText(grids.base)}
          bind:value={view.value.grid}
        />
        <GridField
          label={query?.against ? 'Grid after' : 'Second grid'}
          base={grids.base}
          none="None: choose one to see before and after"
          hint={view.value.second === query?.grid && !query?.against ? 'It is the same grid.' : undefined}
          bind:value={
            () => view.value.second,
            (second) => Object.assign(view.value, { second, tab: second ? 'change' : 'summary' })
          }
        />
        <DateField label="Spot date" optional placeholder="The latest" bind:value={view.value.to} />
      {/if}
    </div>
  {/if}
  {#if !viewed && !query}
    <NoGrid base={grids.base} />
  {:else if !viewed && !gathering.request}
    {#if !gathering.busy}
      <EmptyState title="The book is not sized" text="Choose another grid, or try again.">
        <Button kind="primary" onclick={() => gathering.gather(query)}>Size the book</Button>
      </EmptyState>
    {/if}
  {:else}
    <AnalysisResults
      {analysis}
      waiting={{ title: 'Sizing the book', text: 'Each deal is set against the grid.' }}
    >
      {#snippet children(book)}<BookTabs {book} />{/snippet}
    </AnalysisResults>
  {/if}
</AnalysisLayout>
{#if importing}<ImportDialog onclose={() => (importing = false)} />{/if}

<style>
  .choices {
    display: flex;
    align-items: start;
    gap: 8px;
  }
  .choices > :global(*) {
    flex: 0 1 340px;
  }
  .choices > :global(:is(:last-child, :nth-last-child(4))) {
    flex-basis: 130px;
  }
</style>
