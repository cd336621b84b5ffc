<script lang="ts">
  import { columnsOf, type TableBlock } from '#shared/document/blocks';
  import { capitalised, counted } from '#shared/document/format';
  import { changeTables } from '#shared/import/change-tables';
  import { describeChanges, totalOf, type ImportPreview } from '#shared/import/preview';
  import { findingsTable } from '#shared/rates/overview';
  import { invertedPair } from '#shared/rates/pair';
  import { pairName } from '#shared/rates/series';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import ColumnList from './ColumnList.svelte';
  import FileExcerpt from './FileExcerpt.svelte';
  import { importer } from './importer.svelte';
  import MisreadCard from './MisreadCard.svelte';
  import QuestionCard from './QuestionCard.svelte';

  const MOST_WARNINGS = 4;

  const { preview }: { preview: ImportPreview } = $props();
  let tab = $state('pairs');

  const warnings = $derived(
    preview.warnings.filter((text) => !preview.misreads.some(({ reason }) => reason === text)),
  );
  const findings = $derived(findingsTable(preview.series));
  const changes = $derived(preview.into ? changeTables(preview.changes) : []);
  const skipped = $derived<TableBlock>({
    type: 'table',
    id: 'skipped',
    title: 'Skipped lines and cells',
    columns: columnsOf({ place: 'Where', reason: 'Why' }),
    rows: preview.skipped.map(({ place, reason }) => [capitalised(place), capitalised(reason)]),
    caption:
      preview.skippedCount > preview.skipped.length
        ? `The first ${counted(preview.skipped.length, 'of them', 'of them')}.`
        : undefined,
  });
  const tabs = $derived(
    [
      { value: 'pairs', label: 'Pairs' },
      changes.length > 0 && { value: 'changes', label: 'Added and revised' },
      findings.rows.length > 0 && { value: 'findings', label: `Findings (${findings.rows.length})` },
      preview.skippedCount > 0 && { value: 'skipped', label: `Skipped (${preview.skippedCount})` },
      { value: 'file', label: 'First lines' },
    ].filter((each) => each !== false),
  );
  const shown = $derived(tabs.some(({ value }) => value === tab) ? tab : 'pairs');
  const summary = $derived.by(() => {
    const quotes = preview.series.reduce((sum, { count }) => sum + count, 0);
    const content = `The file has ${counted(quotes, 'quote')} in ${counted(preview.series.length, 'pair')}.`;
    const skips =
      preview.skippedCount > 0
        ? ` ${counted(preview.skippedCount, 'line or cell is', 'lines or cells are')} skipped.`
        : '';
    if (!preview.into) return content + skips;
    return changes.length === 0
      ? `${content} “${preview.into.name}” already has them all.${skips}`
      : `${content} It extends “${preview.into.name}”: ${describeChanges(preview.changes)}.${skips}`;
  });
</script>

{#if preview.question}
  {#key preview.question.message}<QuestionCard question={preview.question} columns={preview.columns} />{/key}
  {#if preview.question.option === 'pairs'}<ColumnList {preview} />{/if}
  <FileExcerpt excerpt={preview.excerpt} />
{:else}
  <Notice tone={totalOf(preview.changes, 'revised') + preview.skippedCount > 0 ? 'warning' : 'info'}>
    {summary}
    {#if preview.rememberedFrom}It is read with the answers that you gave for {preview.rememberedFrom}.{/if}
    {preview.notes.join(' ')}
  </Notice>
  {#if preview.misreads.length > 0}<MisreadCard {preview} />{/if}
  {#if preview.splice && preview.into}
    <Notice tone="warning">
      “{preview.into.name}” has {pairName(invertedPair(preview.splice))}. Stored there, {pairName(
        preview.splice,
      )} is not joined to it.
      {#snippet action()}
        <Button disabled={!importer.ready} onclick={() => importer.commitToSplice()}>
          Store apart and splice…
        </Button>
      {/snippet}
    </Notice>
  {/if}
  {#each warnings.slice(0, MOST_WARNINGS) as warning, at (at)}
    <Notice tone="rejected">{warning}</Notice>
  {/each}
  {#if warnings.length > MOST_WARNINGS}
    <details>
      <summary>{counted(warnings.length - MOST_WARNINGS, 'more warning')}</summary>
      <ul>
        {#each warnings.slice(MOST_WARNINGS) as warning, at (at)}<li>{warning}</li>{/each}
      </ul>
    </details>
  {/if}
  <Tabs label="Preview" {tabs} bind:value={() => shown, (value) => (tab = value)}>
    {#if shown === 'pairs'}
      <ColumnList {preview} />
    {:else if shown === 'file'}
      <FileExcerpt excerpt={preview.excerpt} />
    {:else if shown === 'findings'}
      <p class="muted">
        Nothing is corrected on import. Afterwards you can exclude a quote, record a rescaling or confirm a
        move.
      </p>
      <Blocks blocks={[findings]} />
    {:else}
      <Blocks blocks={shown === 'changes' ? changes : [skipped]} />
    {/if}
  </Tabs>
{/if}
